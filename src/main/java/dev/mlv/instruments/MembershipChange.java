package dev.mlv.instruments;

import java.time.LocalDate;

/** It holds from its date on, and replaces whatever was recorded earlier for those dates. */
public record MembershipChange(int instrument, LocalDate from, boolean member) {}
