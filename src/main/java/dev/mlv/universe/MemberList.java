package dev.mlv.universe;

import dev.mlv.common.Refusal;
import dev.mlv.market.InputFile;
import dev.mlv.market.ReadOptions;
import dev.mlv.market.SmallTable;
import dev.mlv.market.SmallTable.Column;
import dev.mlv.marketdata.MarketDraft;
import dev.mlv.marketdata.MarketFields;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;

/** A file that says who is a member when. A symbol may have several rows. */
record MemberList(List<Spell> spells) {
  private static final Column START =
      Column.optional("start date", "start", "from", "added", "date added");
  private static final Column END =
      Column.optional("end date", "end", "to", "removed", "date removed");

  /** {@code end} is the first day on which the symbol is no longer a member. */
  record Spell(String symbol, LocalDate start, LocalDate end) {
    boolean holds(LocalDate date) {
      return !date.isBefore(start) && date.isBefore(end);
    }
  }

  static MemberList read(InputFile file, ReadOptions options) {
    List<Spell> spells =
        SmallTable.read(file, options, List.of(Column.SYMBOL, START, END), MemberList::spell);
    if (spells.isEmpty()) {
      throw Refusal.invalid(file.name() + " lists no members.");
    }
    return new MemberList(spells);
  }

  private static Spell spell(SmallTable.Row row) {
    LocalDate start = row.has(START) ? row.date(START) : MarketDraft.ALWAYS;
    LocalDate end = row.has(END) ? row.date(END) : LocalDate.MAX;
    if (end.isBefore(start)) {
      throw Refusal.invalid("The end date " + end + " is before the start date " + start + ".");
    }
    return new Spell(MarketFields.symbol("The symbol", row.symbol(Column.SYMBOL)), start, end);
  }

  /** From the date on, the members are those listed and no others. */
  void applyTo(MarketDraft draft, LocalDate from) {
    Map<Integer, List<Spell>> byInstrument = new HashMap<>();
    for (Spell spell : spells) {
      if (spell.end().isAfter(from)) {
        byInstrument
            .computeIfAbsent(
                draft.findOrAdd(spell.symbol(), spell.start().isAfter(from) ? spell.start() : from),
                unused -> new ArrayList<>())
            .add(spell);
      }
    }
    for (int instrument = 0; instrument < draft.instrumentCount(); instrument++) {
      List<Spell> own = byInstrument.getOrDefault(instrument, List.of());
      SortedSet<LocalDate> turns = new TreeSet<>(List.of(from));
      own.forEach(spell -> turns.addAll(List.of(spell.start(), spell.end())));
      for (LocalDate turn : turns.subSet(from, LocalDate.MAX)) {
        draft.setMember(instrument, turn, own.stream().anyMatch(spell -> spell.holds(turn)));
      }
    }
  }
}
