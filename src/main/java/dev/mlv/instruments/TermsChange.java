package dev.mlv.instruments;

import dev.mlv.market.InstrumentTerms;

/** An instrument's terms from this version of the market on. */
public record TermsChange(int instrument, InstrumentTerms terms) {}
