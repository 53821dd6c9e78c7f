package dev.mlv.issuance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.mlv.common.Amounts;
import dev.mlv.common.Asset;
import dev.mlv.common.Coin;
import dev.mlv.common.Currency;
import dev.mlv.common.InstrumentId;
import dev.mlv.instruments.ActionHistory;
import dev.mlv.instruments.Instruments;
import dev.mlv.instruments.Labels;
import dev.mlv.marketdata.Mark;
import dev.mlv.marketdata.Marks;
import dev.mlv.reserves.Valuation;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClearingTest {
  private static final Asset KO = new InstrumentId(0);
  private static final Asset UNPRICED = new InstrumentId(1);
  private static final LocalDate DATE = LocalDate.of(2024, 3, 1);
  private static final Instant CLOSE = Instant.parse("2024-03-01T21:00:00Z");
  private static final Labels LABELS =
      new Labels(
          () -> Instruments.NONE.with(List.of("KO", "NEW"), List.of(), ActionHistory.NONE), DATE);

  /** At P = 1.25, with 1,000,000 coins and KO at 62.50. Half of the collateral is 10,000 KO. */
  private static Valuation valuation(String cover) {
    var cash =
        new BigDecimal(cover)
            .multiply(new BigDecimal("1250000"))
            .subtract(new BigDecimal("625000"));
    return new Valuation(
        DATE,
        CLOSE,
        new BigDecimal("1.25"),
        asset ->
            Optional.of(
                new Mark(
                    asset.equals(KO) ? new BigDecimal("62.50") : BigDecimal.ONE, Mark.Kind.OWN)),
        LABELS,
        Amounts.of(Currency.USD, cash),
        holding(KO, "10000"),
        new BigDecimal("1000000"));
  }

  private static Clearing clearing(Valuation valuation) {
    return new Clearing(
        valuation,
        new Clearing.Rules(
            new BigDecimal("1000000"),
            true,
            true,
            Set.of(),
            asset -> true,
            Set.of(),
            false,
            DATE.plusDays(3),
            Instant.EPOCH));
  }

  private static Amounts holding(Asset asset, String amount) {
    return Amounts.of(asset, new BigDecimal(amount));
  }

  private static OrderEntity order(Order.Kind kind, Amounts held) {
    var placed = new OrderEntity.Placement(CLOSE.minusSeconds(1), DATE);
    var fee = new OrderFee(new BigDecimal("0.001"));
    return kind == Order.Kind.MINT
        ? OrderEntity.mint("client", placed, held, BigDecimal.ZERO, fee, null)
        : OrderEntity.redemption(
            "client",
            placed,
            held.get(Coin.MLV),
            Order.Payout.IN_KIND,
            null,
            BigDecimal.ZERO,
            fee,
            null);
  }

  private static Order decide(Clearing clearing, Order.Kind kind, Amounts held) {
    return clearing.decide(order(kind, held), held).order().toOrder(LABELS);
  }

  private static Amounts sliceOf(Order redemption) {
    return redemption.assets().stream()
        .map(line -> Amounts.of(LABELS.find(line.asset()).orElseThrow(), line.quantity()))
        .reduce(Amounts.NONE, Amounts::plus);
  }

  @Test
  void anOrderThatHasEndedCannotBeDecidedAgain() {
    var held = holding(Currency.USD, "10");
    var order = order(Order.Kind.MINT, held);
    assertThatThrownBy(() -> order.payPart(held)).hasMessage("The order is still pending.");
    order.cancel();
    assertThatThrownBy(() -> clearing(valuation("1.1")).decide(order, held))
        .hasMessage("The order is already cancelled.");
  }

  @Test
  void oneHundredSharesAnd3750DollarsMint7992Coins() {
    var mint =
        decide(
            clearing(valuation("1.1")),
            Order.Kind.MINT,
            holding(KO, "100").plus(holding(Currency.USD, "3750")));

    assertThat(mint.coins()).isEqualByComparingTo("7992");
    assertThat(mint.value()).hasToString("10000.00");
  }

  @ParameterizedTest
  @CsvSource({"1.1, 4995.00", "0.9, 4495.50"})
  void fourThousandCoinsRedeemTheSameSliceOfEveryPosition(String cover, String dollars) {
    var valuation = valuation(cover);

    var redemption = decide(clearing(valuation), Order.Kind.REDEMPTION, holding(Coin.MLV, "4000"));

    assertThat(redemption.value()).hasToString(dollars);
    assertThat(valuation.valueOf(sliceOf(redemption)))
        .isBetween(
            new BigDecimal(dollars).subtract(new BigDecimal("0.011")), new BigDecimal(dollars));
    assertThat(sliceOf(redemption).get(KO).doubleValue() / 10_000)
        .isCloseTo(
            Double.parseDouble(dollars) / valuation.collateral().doubleValue(), within(1e-12));
  }

  @Test
  void aShortfallRejectsMintsAndPaysTheLastRedeemerAsMuchAsTheFirst() {
    var clearing = clearing(valuation("0.9"));

    var first = decide(clearing, Order.Kind.REDEMPTION, holding(Coin.MLV, "500000"));
    var last = decide(clearing, Order.Kind.REDEMPTION, holding(Coin.MLV, "500000"));

    assertThat(last.assets()).isEqualTo(first.assets());
    assertThat(decide(clearing, Order.Kind.MINT, holding(Currency.USD, "10")).status())
        .isEqualTo(Order.Status.REJECTED);
  }

  @Test
  void redemptionsMakeRoomForMintsAndOneThatWaitsBlocksNoOther() {
    var clearing = clearing(valuation("1.1"));
    decide(clearing, Order.Kind.REDEMPTION, holding(Coin.MLV, "400000"));

    var statuses =
        Stream.of("900000", "599500", "1", "1000000.01")
            .map(
                dollars ->
                    decide(clearing, Order.Kind.MINT, holding(Currency.USD, dollars)).status());
    assertThat(statuses)
        .containsExactly(
            Order.Status.SETTLED,
            Order.Status.SETTLED,
            Order.Status.PENDING,
            Order.Status.REJECTED);

    var queue = clearing(valuation("1.1"));
    assertThat(
            Stream.of("900000", "200000", "1")
                .map(
                    dollars ->
                        decide(queue, Order.Kind.MINT, holding(Currency.USD, dollars)).status()))
        .containsExactly(Order.Status.SETTLED, Order.Status.PENDING, Order.Status.SETTLED);
  }

  @Test
  void ordersWaitWhileThePoolHoldsSharesThatHaveNeverHadAPrice() {
    var priced = valuation("1.1");
    Marks marks = asset -> asset.equals(UNPRICED) ? Optional.empty() : priced.marks().find(asset);
    var spunOff =
        new Valuation(
            DATE,
            CLOSE,
            priced.price(),
            marks,
            LABELS,
            priced.basket().plus(holding(UNPRICED, "1")),
            priced.dividend(),
            priced.supply());

    assertThat(decide(clearing(spunOff), Order.Kind.REDEMPTION, holding(Coin.MLV, "1")).status())
        .isEqualTo(Order.Status.PENDING);
  }

  @Test
  void roundingNeverFavoursTheClient() {
    var random = new Random(20_240_301);
    for (int run = 0; run < 500; run++) {
      var valuation = valuation(BigDecimal.valueOf(random.nextInt(600, 1500), 3).toString());
      var coins = new BigDecimal(new BigInteger(70, random), 18);
      var pricing = Pricing.withoutFee(valuation);

      var paid = valuation.valueOf(pricing.sliceOf(valuation.pool(), coins));

      assertThat(paid).isLessThanOrEqualTo(coins.multiply(valuation.price()));
      assertThat(paid.multiply(valuation.supply()))
          .isLessThanOrEqualTo(coins.multiply(valuation.collateral()));
      assertThat(pricing.coinsFor(paid)).isLessThanOrEqualTo(coins);
    }
  }
}
