package dev.mlv.instruments;

import dev.mlv.market.CorporateAction;

/**
 * A corporate action as stored: once, however often and by whomever it was delivered.
 *
 * @param id rises in the order in which actions became known, which is not that of their ex-dates
 * @param instrument the number that its instrument keeps through changes of symbol
 * @param source who delivered it first
 */
public record RecordedAction(long id, int instrument, String source, CorporateAction action) {}
