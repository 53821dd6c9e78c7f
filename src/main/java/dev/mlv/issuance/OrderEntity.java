package dev.mlv.issuance;

import dev.mlv.access.Account;
import dev.mlv.common.Amounts;
import dev.mlv.common.Coded;
import dev.mlv.common.Currency;
import dev.mlv.common.Refusal;
import dev.mlv.common.Tokens;
import dev.mlv.custody.AssetQuantity;
import dev.mlv.database.AmountsConverter;
import dev.mlv.database.CodedConverter;
import dev.mlv.database.Sql;
import dev.mlv.database.UnnestRows;
import dev.mlv.instruments.Labels;
import dev.mlv.issuance.Order.Kind;
import dev.mlv.issuance.Order.Payout;
import dev.mlv.issuance.Order.Status;
import dev.mlv.ledger.Book;
import dev.mlv.reserves.Valuation;
import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.Converter;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Objects;
import java.util.function.Function;
import org.hibernate.annotations.ColumnTransformer;
import org.hibernate.annotations.Generated;
import org.jspecify.annotations.Nullable;

/**
 * A stored order and its changes of state. These methods are the only statement of which changes
 * are legal, whether {@link OrderRepository} or {@link BulkOrders} writes the result.
 */
@Entity
@Table(name = "issuance_order")
class OrderEntity {
  /** When an order was placed, and the first valuation that can price it. */
  record Placement(Instant at, LocalDate valuation) {}

  @Id private String id;

  @Generated
  @Column(updatable = false)
  private long serial;

  private Kind kind;
  private String account;
  private Instant placedAt;
  private @Nullable Payout payout;
  private @Nullable String currency;
  private @Nullable BigDecimal minimum;
  private @Nullable BigDecimal fee;
  private BigDecimal estimate;

  private Status status;
  private LocalDate date;
  private @Nullable BigDecimal price;
  private @Nullable BigDecimal coins;
  private @Nullable BigDecimal value;
  private @Nullable String reason;
  private @Nullable String reverses;

  @Convert(converter = AmountsConverter.class)
  @Column(columnDefinition = "jsonb")
  @ColumnTransformer(write = "?::jsonb")
  private Amounts assets = Amounts.NONE;

  @Convert(converter = AmountsConverter.class)
  @Column(columnDefinition = "jsonb")
  @ColumnTransformer(write = "?::jsonb")
  private Amounts paid = Amounts.NONE;

  private int payments;

  @SuppressWarnings("NullAway.Init") // Hibernate fills the fields.
  OrderEntity() {}

  private OrderEntity(
      String prefix, Kind kind, String account, Placement placement, BigDecimal estimate) {
    this.id = Tokens.id(prefix);
    this.kind = kind;
    this.account = account;
    this.placedAt = placement.at();
    this.estimate = estimate;
    this.status = Status.PENDING;
    this.date = placement.valuation();
  }

  /** Reads a row without Hibernate, which would track each of a settlement's orders. */
  OrderEntity(ResultSet row) throws SQLException {
    String payoutCode = row.getString("payout");
    id = row.getString("id");
    serial = row.getLong("serial");
    kind = Coded.parse(Kind.class, row.getString("kind"));
    account = row.getString("account");
    placedAt = Sql.instant(row, "placed_at");
    payout = payoutCode == null ? null : Coded.parse(Payout.class, payoutCode);
    currency = row.getString("currency");
    minimum = row.getBigDecimal("minimum");
    fee = row.getBigDecimal("fee");
    estimate = row.getBigDecimal("estimate");
    status = Coded.parse(Status.class, row.getString("status"));
    date = Sql.date(row, "date");
    price = row.getBigDecimal("price");
    coins = row.getBigDecimal("coins");
    value = row.getBigDecimal("value");
    reason = row.getString("reason");
    reverses = row.getString("reverses");
    assets = AmountsConverter.fromJson(row.getString("assets"));
    paid = AmountsConverter.fromJson(row.getString("paid"));
    payments = row.getInt("payments");
  }

  static OrderEntity mint(
      String account,
      Placement placement,
      Amounts offered,
      BigDecimal estimate,
      OrderFee fee,
      @Nullable BigDecimal minCoins) {
    OrderEntity order = new OrderEntity("mint", Kind.MINT, account, placement, estimate);
    order.assets = offered;
    order.fee = fee.rate();
    order.minimum = minCoins;
    return order;
  }

  static OrderEntity redemption(
      String account,
      Placement placement,
      BigDecimal coins,
      Payout payout,
      @Nullable Currency currency,
      BigDecimal estimate,
      OrderFee fee,
      @Nullable BigDecimal minValue) {
    OrderEntity order = new OrderEntity("red", Kind.REDEMPTION, account, placement, estimate);
    order.coins = coins;
    order.payout = payout;
    order.currency = currency == null ? null : currency.code();
    order.fee = fee.rate();
    order.minimum = minValue;
    return order;
  }

  static OrderEntity capitalIn(Placement placement, Amounts offered, BigDecimal estimate) {
    OrderEntity order =
        new OrderEntity("cap", Kind.CAPITAL_IN, Account.OPERATOR, placement, estimate);
    order.assets = offered;
    return order;
  }

  static OrderEntity capitalOut(Placement placement, BigDecimal dollars) {
    OrderEntity order =
        new OrderEntity("cap", Kind.CAPITAL_OUT, Account.OPERATOR, placement, dollars);
    order.value = dollars;
    return order;
  }

  void defer(LocalDate nextValuation, String why) {
    move(Status.PENDING, Status.PENDING);
    date = nextValuation;
    reason = why;
  }

  void cancel() {
    move(Status.PENDING, Status.CANCELLED);
    reason = null;
  }

  void reject(LocalDate valuation, String why) {
    move(Status.PENDING, Status.REJECTED);
    date = valuation;
    reason = why;
  }

  /** Records what the order came to. That settles it, unless its slice has yet to be sold. */
  void price(Valuation valuation, BigDecimal coinsMoved, BigDecimal dollars, Amounts moved) {
    move(Status.PENDING, payout == Payout.CASH ? Status.SELLING : Status.SETTLED);
    date = valuation.date();
    price = valuation.price();
    coins = coinsMoved;
    value = Currency.USD.roundDown(dollars);
    assets = moved;
    reason = null;
  }

  /** Says that this move of capital takes back an addition, or a part of it. */
  void markAsReversalOf(OrderEntity addition, String why) {
    reverses = addition.id;
    reason = why;
  }

  /** Records a payment of what a part of the slice has fetched. */
  void payPart(Amounts cash) {
    move(Status.SELLING, Status.SELLING);
    paid = paid.plus(cash);
    payments++;
  }

  /** Records the last payment. The order then shows what it fetched in all. */
  void payRest(Amounts cash, Function<Amounts, BigDecimal> inDollars) {
    payPart(cash);
    move(Status.SELLING, Status.SETTLED);
    assets = paid;
    value = Currency.USD.roundDown(inDollars.apply(paid));
  }

  String id() {
    return id;
  }

  Kind kind() {
    return kind;
  }

  String account() {
    return account;
  }

  Instant placedAt() {
    return placedAt;
  }

  BigDecimal estimate() {
    return estimate;
  }

  Status status() {
    return status;
  }

  LocalDate date() {
    return date;
  }

  Amounts assets() {
    return assets;
  }

  BigDecimal coins() {
    return Objects.requireNonNull(coins, "The order has not been priced");
  }

  /** The id of the addition of capital that it takes back, if any. */
  @Nullable String reverses() {
    return reverses;
  }

  int payments() {
    return payments;
  }

  /** The one that a cash redemption is paid in. */
  Currency currency() {
    return currency == null ? Currency.USD : new Currency(currency);
  }

  OrderFee fee() {
    return new OrderFee(Objects.requireNonNull(fee, "The order has no fee"));
  }

  /** Whether the result, in coins for a mint and dollars for a redemption, is too little. */
  boolean isBelowMinimum(BigDecimal result) {
    return minimum != null && result.compareTo(minimum) < 0;
  }

  /** Where its funds are while it is pending. */
  Book heldBook() {
    return Book.held(account, id);
  }

  /** Where a redemption's slice goes. */
  Book payeeBook() {
    return payout == Payout.CASH ? Book.selling(account, id) : Book.client(account);
  }

  /** Adds the columns that can change, as {@link BulkOrders#update} lists them. */
  void addTo(UnnestRows rows, Status before) {
    rows.add(
        id,
        before,
        status,
        date,
        price,
        coins,
        value,
        reason,
        AmountsConverter.toJson(assets),
        AmountsConverter.toJson(paid),
        payments);
  }

  Order toOrder(Labels today) {
    return toOrder(today, assets);
  }

  /** Assets have today's labels while the order is pending, and then those of its valuation. */
  Order toOrder(Labels today, Amounts shown) {
    Labels labels = status == Status.PENDING ? today : today.on(date);
    return new Order(
        id,
        kind,
        account,
        placedAt,
        payout,
        payout == Payout.CASH ? currency() : null,
        status,
        date,
        fee,
        kind == Kind.MINT ? minimum : null,
        kind == Kind.REDEMPTION ? minimum : null,
        estimate,
        price,
        coins,
        value,
        AssetQuantity.of(shown, labels),
        AssetQuantity.of(paid, labels),
        shown.receivables(),
        reason);
  }

  private void move(Status from, Status to) {
    if (status != from) {
      throw Refusal.conflict(
          "wrong-status",
          "The order is "
              + (status == Status.PENDING ? "still " : "already ")
              + status.code()
              + ".");
    }
    status = to;
  }

  @Converter(autoApply = true)
  static class KindConverter extends CodedConverter<Kind> {
    KindConverter() {
      super(Kind.class);
    }
  }

  @Converter(autoApply = true)
  static class PayoutConverter extends CodedConverter<Payout> {
    PayoutConverter() {
      super(Payout.class);
    }
  }

  @Converter(autoApply = true)
  static class StatusConverter extends CodedConverter<Status> {
    StatusConverter() {
      super(Status.class);
    }
  }
}
