package dev.mlv.fixings;

/** An event, raised in the transaction that stores the fixing. */
public record FixingPublished(PublishedFixing fixing) {}
