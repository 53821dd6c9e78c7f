package dev.mlv.issuance;


import dev.mlv.common.Amounts;
import dev.mlv.common.Coded;
import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import dev.mlv.common.Tokens;
import dev.mlv.custody.RecordsChanged;
import dev.mlv.database.Query;
import dev.mlv.database.Sql;
import dev.mlv.database.UnnestRows;
import dev.mlv.instruments.Labels;
import dev.mlv.marketdata.MarketData;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.json.JsonMapper;

/** Stores orders, and announces each change of status. */
@Repository
class OrderTable {
  private static final TypeReference<TreeMap<String, BigDecimal>> AMOUNTS =
      new TypeReference<>() {};

  private final JdbcClient jdbc;
  private final JsonMapper json;
  private final ApplicationEventPublisher events;
  private final MarketData market;

  OrderTable(
      JdbcClient jdbc, JsonMapper json, ApplicationEventPublisher events, MarketData market) {
    this.jdbc = jdbc;
    this.json = json;
    this.events = events;
    this.market = market;
  }

  Order insert(
      Order.Kind kind,
      String account,
      Instant placedAt,
      Order.@Nullable Payout payout,
      @Nullable BigDecimal minimum,
      BigDecimal estimate,
      Order.State state) {
    String id =
        Tokens.id(
            switch (kind) {
              case MINT -> "mint";
              case REDEMPTION -> "red";
              case CAPITAL_IN, CAPITAL_OUT -> "cap";
            });
    Instant at = Sql.timestamp(placedAt).toInstant();
    long serial =
        jdbc.sql(
                """
                insert into issuance_order (id, kind, account, status, placed_at, date, estimate, assets,
                                            payout, minimum, coins, value)
                values (?, ?, ?, 'pending', ?, ?, ?, ?::jsonb, ?::text, ?::numeric, ?::numeric, ?::numeric)
                returning serial
                """)
            .params(
                id,
                kind.code(),
                account,
                Sql.timestamp(at),
                state.date(),
                estimate,
                write(state.holdings()))
            .param(payout == null ? null : payout.code())
            .param(minimum)
            .param(state.coins())
            .param(state.value())
            .query((row, n) -> row.getLong(1))
            .single();
    Order order =
        new Order(id, serial, kind, account, at, payout, minimum, estimate, state, market.labels());
    events.publishEvent(RecordsChanged.of(order));
    return order;
  }

  /** The caller holds the pool's lock, which is what keeps two changes of one order apart. */
  void update(List<Order> orders) {
    UnnestRows columns = new UnnestRows(8);
    for (Order order : orders) {
      Order.State state = order.state();
      columns.add(
          order.id(),
          state.status(),
          state.date(),
          state.price(),
          state.coins(),
          state.value(),
          write(state.holdings()),
          state.reason());
    }
    jdbc.sql(
            """
            update issuance_order o set (status, date, price, coins, value, assets, reason)
              = (n.status, n.date, n.price, n.coins, n.value, n.assets, n.reason)
            from unnest(?::text[], ?::text[], ?::date[], ?::numeric[], ?::numeric[], ?::numeric[],
                        ?::jsonb[], ?::text[]) as n (id, status, date, price, coins, value, assets, reason)
            where o.id = n.id
            """)
        .params(columns.arrays())
        .update();
    events.publishEvent(
        new RecordsChanged(
            orders.stream().filter(o -> o.state().status() != Order.Status.PENDING).toList()));
  }

  Optional<Order> find(String id) {
    return jdbc.sql("select * from issuance_order where id = ?")
        .param(id)
        .query(reader())
        .optional();
  }

  /** In the order in which they were placed. */
  List<Order> pendingBefore(Instant cutOff) {
    return jdbc.sql(
            "select * from issuance_order where status = 'pending' and placed_at < ? order by serial")
        .param(Sql.timestamp(cutOff))
        .query(reader())
        .list();
  }

  List<Order> selling() {
    return jdbc.sql("select * from issuance_order where status = 'selling' order by serial")
        .query(reader())
        .list();
  }

  long countPending() {
    return jdbc.sql("select count(*) from issuance_order where status = 'pending'")
        .query(Long.class)
        .single();
  }

  BigDecimal netCapitalCoins() {
    return jdbc.sql(
            """
            select coalesce(sum(case kind when 'capital-in' then coins else -coins end), 0)
            from issuance_order where kind in ('capital-in', 'capital-out') and status = 'settled'
            """)
        .query(BigDecimal.class)
        .single();
  }

  Page<Order> list(Orders.Filter filter, @Nullable String account, PageRequest page) {
    return page.page(
        new Query("select * from issuance_order")
            .where("serial < ?", page.before())
            .where(
                "kind = any (?)",
                filter.kinds().stream().map(Order.Kind::code).toArray(String[]::new))
            .where("account = ?", account)
            .where("status = ?", filter.status())
            .where("date >= ?", filter.from())
            .where("date <= ?", filter.to())
            .list(jdbc, "serial desc", page.rows(), reader()),
        Order::serial);
  }

  private String write(Amounts holdings) {
    return json.writeValueAsString(holdings.byCode());
  }

  private RowMapper<Order> reader() {
    Labels labels = market.labels();
    return (row, n) -> read(row, labels);
  }

  private Order read(ResultSet row, Labels labels) throws SQLException {
    String payout = row.getString("payout");
    return new Order(
        row.getString("id"),
        row.getLong("serial"),
        Coded.parse(Order.Kind.class, row.getString("kind")),
        row.getString("account"),
        Sql.instant(row, "placed_at"),
        payout == null ? null : Coded.parse(Order.Payout.class, payout),
        row.getBigDecimal("minimum"),
        row.getBigDecimal("estimate"),
        new Order.State(
            Coded.parse(Order.Status.class, row.getString("status")),
            Sql.date(row, "date"),
            row.getBigDecimal("price"),
            row.getBigDecimal("coins"),
            row.getBigDecimal("value"),
            Amounts.ofCodes(json.readValue(row.getString("assets"), AMOUNTS)),
            row.getString("reason")),
        labels);
  }
}
