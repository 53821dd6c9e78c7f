package dev.mlv.fixings.live;

import dev.mlv.common.Refusal;
import dev.mlv.fixings.FixingStore;
import java.util.Optional;
import org.springframework.stereotype.Service;

/** The coin's value between fixings. Reading it costs two small queries, on any replica. */
@Service
public class LiveValues {
  private final FixingStore fixings;
  private final IntradayPriceStore priceStore;

  LiveValues(FixingStore fixings, IntradayPriceStore priceStore) {
    this.fixings = fixings;
    this.priceStore = priceStore;
  }

  /** Empty before the first fixing. */
  public Optional<LiveValue> current() {
    return fixings
        .last(null)
        .map(fixing -> priceStore.valueAfter(fixing).orElseGet(() -> LiveValue.of(fixing)));
  }

  LiveValue requireCurrent() {
    return current().orElseThrow(() -> Refusal.notFound("fixing yet"));
  }
}
