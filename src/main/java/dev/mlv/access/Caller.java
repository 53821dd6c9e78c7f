package dev.mlv.access;

import org.jspecify.annotations.Nullable;

/** Who is acting. */
public record Caller(String accountId, String name, Role role) {
  /** The service itself, as it appears in the audit trail. No key or password belongs to it. */
  public static final Caller SYSTEM = new Caller("system", "system", Role.ADMIN);

  /** The request attribute that holds the caller. The console sets it from the session. */
  public static final String ATTRIBUTE = Caller.class.getName();

  /** Clients see their own records only; staff see whatever their routes show. */
  public boolean maySee(String ownerId) {
    return role != Role.CLIENT || accountId.equals(ownerId);
  }

  /** The account by which to filter a list. A client always gets its own. */
  public @Nullable String scope(@Nullable String requested) {
    return role == Role.CLIENT ? accountId : requested;
  }
}
