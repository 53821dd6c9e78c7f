package dev.mlv.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlv.accounting.BookChecks;
import dev.mlv.common.Verifier;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/**
 * Thousands of random steps against the real service and Postgres, each followed by the {@link
 * Referee}. Closes pass whether or not the jobs run, so orders also arrive while prices are late,
 * and during outages of several days.
 *
 * <p>For another run: {@code mvn test -Dtest=SimulationTest -Dsimulation.seed=7
 * -Dsimulation.steps=20000}.
 */
class SimulationTest {
  private static final long STANDARD_SEED = 1;
  private static final int STANDARD_STEPS = 2_500;
  private static final long SEED = Long.getLong("simulation.seed", STANDARD_SEED);
  private static final int STEPS = Integer.getInteger("simulation.steps", STANDARD_STEPS);

  private static final int STEP_SECONDS_MAX = 80 * 60;

  /** What the standard run must reach, lest it pass by doing nothing. */
  private static final List<String> SITUATIONS =
      List.of(
          "minted for cash",
          "minted for shares",
          "redeemed in kind",
          "redeemed for cash",
          "redeemed in a shortfall",
          "rejected: shortfall",
          "rejected: below its minimum",
          "cancelled",
          "refused: past-cut-off",
          "refused: insufficient-funds",
          "waited for the inflow limit",
          "waited for prices or a switch",
          "split",
          "dividend",
          "dividend-accrued",
          "dividend-paid",
          "stock-merger",
          "reversed: split",
          "reversed: dividend",
          "reversed: stock-merger",
          "deposit reversed",
          "capital added",
          "capital released",
          "holders paid",
          "fill corrected",
          "restatement paid",
          "interest booked",
          "fee booked",
          "request repeated",
          "jobs repeated");

  private record Step(String name, Runnable action) {}

  @AutoClose private final World world = new World(SEED, STEPS / 15 + 30);
  private final Clients clients = new Clients(world);
  private final Operator operator = new Operator(world);
  private final RestatementRules restatements = new RestatementRules(world);
  private final Referee referee = new Referee(world, clients, restatements);
  private final List<Step> deck = new ArrayList<>();
  private Instant outageEnds = Instant.EPOCH;

  @Test
  void theBooksKeepEveryRuleAfterEveryStep() {
    System.out.printf("Simulating %d steps with the seed %d%n", STEPS, SEED);
    fillDeck();
    for (int number = 1; number <= STEPS; number++) {
      passTime();
      Step step = jobsAreDue() ? new Step("run jobs", operator::runJobs) : world.pick(deck);
      try {
        step.action().run();
        referee.afterStep();
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError(
            "Seed %d, step %d (%s) at %s: %s"
                .formatted(SEED, number, step.name(), world.now(), e.getMessage()),
            e);
      }
    }
    System.out.println("It reached " + world.seen);

    for (Verifier verifier : world.service.context().getBeansOfType(Verifier.class).values()) {
      assertThat(verifier.verify().faults()).isEmpty();
    }
    BookChecks.assertCausesExplain(
        world.service.admin(), world.exchange.baseDate(), world.completed);
    if (SEED == STANDARD_SEED && STEPS >= STANDARD_STEPS) {
      assertThat(world.seen.keySet()).containsAll(SITUATIONS);
    }
  }

  private void fillDeck() {
    add(170, "deposit", clients::deposit);
    add(220, "mint", clients::mint);
    add(130, "redeem", clients::redeem);
    add(60, "cancel", clients::cancel);
    add(50, "transfer", clients::transfer);
    add(25, "withdraw", clients::withdraw);
    add(25, "end a withdrawal", clients::endWithdrawal);
    add(70, "repeat a request", clients::repeatRequest);
    add(20, "repeat jobs", operator::repeatJobs);
    add(5, "add capital", operator::addCapital);
    add(4, "release capital", operator::releaseCapital);
    add(4, "change the fee", operator::changeFee);
    add(4, "correct a fill", operator::correctFill);
    add(8, "upload a statement", operator::uploadStatement);
    add(14, "correct a close", restatements::correctClose);
    add(24, "approve a restatement", restatements::approve);
    add(5, "restrict", operator::restrict);
    add(25, "lift restrictions", operator::liftRestrictions);
    add(7, "shock prices", operator::shock);
    add(2, "halt a stock", () -> world.exchange.halt(stock()));
    add(10, "dividend", () -> world.exchange.dividend(world.coin.replay(), stock(), 0.02));
    add(6, "split", this::split);
    add(2, "merger", () -> world.exchange.merge(world.coin.replay(), stock(), stock()));
    add(14, "reverse an action", operator::enterAndReverseAction);
    add(4, "reverse a deposit", clients::reverseDeposit);
    add(
        1,
        "outage",
        () -> outageEnds = world.now().plus(Duration.ofDays(1 + world.random.nextInt(4))));
  }

  private void add(int weight, String name, Runnable action) {
    deck.addAll(Collections.nCopies(weight, new Step(name, action)));
  }

  private void split() {
    int[] terms = world.pick(List.of(new int[] {2, 1}, new int[] {3, 2}, new int[] {1, 3}));
    world.exchange.split(world.coin.replay(), stock(), terms[0], terms[1]);
  }

  private String stock() {
    return world.pick(world.exchange.stocks());
  }

  /** Time often stops right on a cut-off, or on the last instant before it. */
  private void passTime() {
    Instant cutOff = world.cutOff(world.exchange.today());
    Instant then = world.now().plusSeconds(world.random.nextInt(STEP_SECONDS_MAX));
    if (then.isAfter(cutOff) && world.oneIn(2)) {
      then = cutOff.minus(world.random.nextInt(2), ChronoUnit.MICROS);
    }
    world.service.clock().set(then);
    if (!then.isBefore(cutOff)) {
      world.exchange.close(world.coin.replay());
    }
  }

  private boolean jobsAreDue() {
    boolean behind =
        world.completed == null
            || world.exchange.daysBetween(world.completed, world.exchange.today()) > 2;
    return world.now().isAfter(outageEnds) && world.oneIn(behind ? 5 : 60);
  }
}
