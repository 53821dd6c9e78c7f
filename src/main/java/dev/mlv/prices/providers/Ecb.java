package dev.mlv.prices.providers;

import dev.mlv.common.Assets;
import dev.mlv.common.Failure;
import dev.mlv.common.Refusal;
import dev.mlv.database.WallClock;
import dev.mlv.market.InputFile;
import dev.mlv.market.PriceFiles;
import dev.mlv.market.PriceHistory;
import dev.mlv.market.ReadOption;
import dev.mlv.market.ReadOptions;
import dev.mlv.prices.providers.ProviderClient.Quota;
import java.io.ByteArrayInputStream;
import java.net.URI;
import java.time.Duration;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.springframework.web.util.UriComponentsBuilder;

/** The European Central Bank's reference rates, turned from units per euro into dollar prices. */
final class Ecb implements Provider {
  private static final String EURO = "EUR";
  private static final String NAMESPACE = "http://www.ecb.int/vocabulary/2002-08-01/eurofxref";
  private static final String HISTORY = "eurofxref-hist.zip";

  private final URI url;
  private final ProviderClient client;

  private record Rates(LocalDate date, double dollarsPerEuro, Map<String, Double> perEuro) {}

  Ecb(ProviderProperties properties, WallClock clock) {
    var courtesy = new Quota(30, Duration.ofMinutes(1));
    this.url = properties.ecb().url();
    this.client = new ProviderClient("The ECB", Map.of(), courtesy, properties, clock);
  }

  @Override
  public String name() {
    return "ecb";
  }

  @Override
  public boolean serves(PriceKind kind) {
    return kind == PriceKind.REFERENCE_RATE || kind == PriceKind.NAMED_RATE;
  }

  @Override
  public PriceDelivery fetch(List<String> symbols, LocalDate from, LocalDate through) {
    var delivery = new PriceDeliveryBuilder();
    Rates latest = latest();
    if (latest.date().isAfter(from)) {
      addHistory(symbols, from, through, delivery);
    }
    if (!latest.date().isBefore(from) && !latest.date().isAfter(through)) {
      for (String symbol : symbols) {
        Double rate = latest.perEuro().get(symbol);
        if (rate != null) {
          delivery.close(symbol, latest.date(), latest.dollarsPerEuro() / rate);
        }
      }
    }
    return delivery.build();
  }

  private Rates latest() {
    byte[] xml = download("eurofxref-daily.xml");
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    Map<String, Double> perEuro = new HashMap<>(Map.of(EURO, 1.0));
    LocalDate date = null;
    try {
      XMLStreamReader reader = factory.createXMLStreamReader(new ByteArrayInputStream(xml));
      while (reader.hasNext()) {
        if (reader.next() == XMLStreamConstants.START_ELEMENT
            && NAMESPACE.equals(reader.getNamespaceURI())) {
          String time = reader.getAttributeValue(null, "time");
          String currency = reader.getAttributeValue(null, "currency");
          String rate = reader.getAttributeValue(null, "rate");
          if (time != null) {
            date = LocalDate.parse(time);
          } else if (currency != null && rate != null) {
            perEuro.put(currency, Double.valueOf(rate));
          }
        }
      }
    } catch (XMLStreamException | DateTimeParseException | NumberFormatException e) {
      throw client.unexpected(xml);
    }
    Double dollarsPerEuro = perEuro.get(Assets.USD);
    if (date == null || dollarsPerEuro == null) {
      throw client.unexpected(xml);
    }
    return new Rates(date, dollarsPerEuro, perEuro);
  }

  private void addHistory(
      List<String> symbols, LocalDate from, LocalDate through, PriceDeliveryBuilder delivery) {
    PriceHistory history = history();
    for (String symbol : symbols) {
      int asset = history.asset(symbol);
      if (asset < 0) {
        delivery.note("The ECB has no rate for " + symbol + ".");
        continue;
      }
      for (int day = history.dayOnOrAfter(from); day <= history.dayOnOrBefore(through); day++) {
        if (history.isQuoted(day, asset)) {
          delivery.close(symbol, history.dates().get(day), history.close(day, asset));
        }
      }
    }
  }

  private PriceHistory history() {
    List<InputFile> file = List.of(InputFile.of(HISTORY, download(HISTORY)));
    ReadOptions options = ReadOptions.DEFAULT.with(ReadOption.UNITS_PER, EURO);
    try {
      var contents = PriceFiles.contents(file, List.of(), List.of(), options, warning -> {});
      return PriceFiles.history(contents, options, warning -> {});
    } catch (Refusal e) {
      throw new Failure("The ECB's history cannot be read: " + e.getMessage(), e);
    }
  }

  private byte[] download(String file) {
    return client.bytes(UriComponentsBuilder.fromUri(url).pathSegment(file).build().toUri());
  }
}
