package dev.mlv.controls;

/** Published once when an alert opens, in the transaction that stores it. */
public record AlertRaised(Alert alert) {}
