package dev.mlv.custody;

import dev.mlv.common.Amount;
import dev.mlv.common.Currency;
import dev.mlv.controls.Settings;
import dev.mlv.database.Sql;
import dev.mlv.marketdata.Mark;
import dev.mlv.marketdata.MarketData;
import dev.mlv.marketdata.TradingCalendar;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Decides which deposits need a second person. */
@Component
class DepositLimits {
  /** It rolls, so that deposits on both sides of midnight count together. */
  private static final Duration WINDOW = Duration.ofHours(24);

  private final JdbcClient jdbc;
  private final Settings settings;
  private final MarketData market;

  DepositLimits(JdbcClient jdbc, Settings settings, MarketData market) {
    this.jdbc = jdbc;
    this.settings = settings;
    this.market = market;
  }

  /** The deposit's worth at the latest price. Null if the asset has no recent one. */
  @Nullable BigDecimal dollars(Amount amount, Instant now) {
    return market
        .marks(TradingCalendar.dateAtExchange(now))
        .find(amount.asset())
        .filter(mark -> mark.kind() != Mark.Kind.STALE && mark.price().signum() > 0)
        .map(mark -> Currency.USD.roundUp(mark.price().multiply(amount.quantity())))
        .orElse(null);
  }

  /** Why the deposit must wait, if it must. Other deposits then wait until the transaction ends. */
  Optional<String> reasonToWait(String account, @Nullable BigDecimal dollars, Instant now) {
    Settings.Snapshot current = settings.snapshot();
    Optional<BigDecimal> accountLimit = current.get(CustodySettings.ACCOUNT_DEPOSIT_LIMIT);
    Optional<BigDecimal> totalLimit = current.get(CustodySettings.TOTAL_DEPOSIT_LIMIT);
    if (accountLimit.isEmpty() && totalLimit.isEmpty()) {
      return Optional.empty();
    }
    if (dollars == null) {
      return Optional.of("It has no recent price, so it cannot be valued.");
    }
    Sql.lock(jdbc, "deposit-limits");
    return accountLimit
        .flatMap(limit -> excess("this account's", dollars.add(unapproved(account, now)), limit))
        .or(
            () ->
                totalLimit.flatMap(
                    limit -> excess("all accounts'", dollars.add(unapproved(null, now)), limit)));
  }

  private static Optional<String> excess(String whose, BigDecimal dollars, BigDecimal limit) {
    return dollars.compareTo(limit) <= 0
        ? Optional.empty()
        : Optional.of(
            "It brings %s unapproved deposits in 24 hours to $%s, over the limit of $%s."
                .formatted(whose, dollars.toPlainString(), limit.toPlainString()));
  }

  /** What one person has credited within the window, to one account or to all. */
  private BigDecimal unapproved(@Nullable String account, Instant now) {
    return jdbc.sql(
            """
            select coalesce(sum(dollars), 0) from deposit
            where approval_id is null and status = 'credited' and confirmed_at > ?
              and account = coalesce(?::text, account)
            """)
        .param(Sql.timestamp(now.minus(WINDOW)))
        .param(account)
        .query(BigDecimal.class)
        .single();
  }
}
