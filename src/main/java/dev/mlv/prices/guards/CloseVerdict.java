package dev.mlv.prices.guards;

import dev.mlv.market.PriceDecimals;
import dev.mlv.prices.guards.CloseReports.Report;
import dev.mlv.prices.guards.HeldPrice.Reason;
import dev.mlv.prices.guards.JumpLimit.Jump;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;

/** What the reports of one close come to. */
sealed interface CloseVerdict {
  /** The close stands. {@code jump} describes a move that only a second source let through. */
  record Accepted(double close, Optional<String> jump) implements CloseVerdict {}

  record Held(Reason reason, String detail) implements CloseVerdict {}

  /** No report counts. */
  record Silent() implements CloseVerdict {}

  /**
   * A released or approved close overrides all sources. Otherwise more than half of the sources
   * must agree, and a jump needs two of them. The close is that of the first to speak,
   * administrators last: sources are never averaged.
   *
   * @param isFirstPrice whether there is no earlier close to measure a move from
   * @param subject such as "AAPL on 2024-01-05"
   */
  static CloseVerdict of(
      String subject,
      List<Report> all,
      double gapMax,
      boolean isFirstPrice,
      DoubleFunction<Optional<Jump>> jumps) {
    List<Report> reports =
        all.stream()
            .filter(report -> !report.rejected())
            .sorted(Comparator.comparing(Report::byAdministrator))
            .toList();
    if (reports.isEmpty()) {
      return new Silent();
    }
    for (Report report : reports) {
      if (report.source().equals(CloseReports.OPERATOR)) {
        return new Accepted(report.close(), Optional.empty());
      }
    }
    if (isFirstPrice && restsOnOneAdministrator(reports)) {
      return new Held(
          Reason.FIRST_PRICE,
          "The first price of %s, %s, is one administrator's word."
              .formatted(subject, PriceDecimals.text(reports.get(0).close())));
    }
    for (Report report : reports) {
      long votes = reports.stream().filter(other -> agree(report, other, gapMax)).count();
      if (2 * votes > reports.size()) {
        return jumps
            .apply(report.close())
            .map(jump -> ofJump(report.close(), jump, votes))
            .orElse(new Accepted(report.close(), Optional.empty()));
      }
    }
    String claims =
        reports.stream()
            .map(report -> report.source() + " says " + PriceDecimals.text(report.close()))
            .collect(Collectors.joining(", "));
    return new Held(Reason.DISAGREEMENT, "Sources disagree on " + subject + ": " + claims + ".");
  }

  /**
   * Sources of raw closes also agree on a reverse split that all of them have left out. Whoever
   * knew of it could mint with the old shares at the new price, so an operator must look first.
   */
  private static CloseVerdict ofJump(double close, Jump jump, long votes) {
    if (votes == 1) {
      return new Held(Reason.JUMP, jump.description());
    }
    return jump.isLikeReverseSplit()
        ? new Held(
            Reason.JUMP,
            jump.description() + " The sources agree, but it looks like a reverse split.")
        : new Accepted(close, Optional.of(jump.description()));
  }

  private static boolean agree(Report a, Report b, double gapMax) {
    return Math.abs(a.close() - b.close()) <= gapMax * Math.min(a.close(), b.close());
  }

  /** Whether one administrator is the only source that counts. */
  static boolean restsOnOneAdministrator(List<Report> all) {
    List<Report> counted = all.stream().filter(report -> !report.rejected()).toList();
    return counted.size() == 1 && counted.get(0).byAdministrator();
  }
}
