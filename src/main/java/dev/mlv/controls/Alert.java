package dev.mlv.controls;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One occurrence of an {@link AlertKind}, about one subject. It is open until it is cleared. */
public record Alert(
    long id,
    String kind,
    AlertKind.Severity severity,
    String subject,
    String message,
    Instant raisedAt,
    @Nullable Instant clearedAt) {}
