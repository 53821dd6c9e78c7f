package dev.mlv.market;

import dev.mlv.common.NotReady;
import java.time.LocalDate;
import java.util.Optional;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The first step of the trading day: its closes and corporate actions enter the store. */
@Service
public class DailyCloses {
  private final MarketData market;
  private final Optional<Replay> replay;

  DailyCloses(MarketData market, Optional<Replay> replay) {
    this.market = market;
    this.replay = replay;
  }

  /** Does nothing if the day is already stored. */
  @Transactional
  public void collect(LocalDate date) {
    Draft draft = market.draft();
    if (draft.base().closes().day(date) >= 0) {
      return;
    }
    Replay source =
        replay
            .filter(r -> r.has(date))
            .orElseThrow(() -> new NotReady("No closes have arrived for " + date + "."));
    for (CorporateAction action : source.actionsOn(date)) {
      draft.add(draft.findOrAddMember(action.symbol(), date), "replay", action);
    }
    CloseBatch batch = draft.closes(date, Mark.Kind.OWN);
    source.closesOn(date).forEach((s, close) -> batch.add(draft.findOrAddMember(s, date), close));
    market.save(draft, "closes of " + date);
  }
}
