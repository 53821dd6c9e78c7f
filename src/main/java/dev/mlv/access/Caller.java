package dev.mlv.access;

import org.jspecify.annotations.Nullable;

/** Who is acting. */
public record Caller(String accountId, String name, Role role) {
  /** The service itself, as it appears in the audit trail. No key or password belongs to it. */
  public static final Caller SYSTEM = new Caller("system", "system", Role.ADMIN);

  /** The request attribute under which a way in other than an API key leaves its caller. */
  public static final String ATTRIBUTE = Caller.class.getName();

  /** Clients see their own records only; staff see whatever their routes show. */
  public boolean maySee(String ownerId) {
    return role != Role.CLIENT || accountId.equals(ownerId);
  }

  /** The account to which a list is narrowed: a client's own, whichever one it asked for. */
  public @Nullable String scope(@Nullable String requested) {
    return role == Role.CLIENT ? accountId : requested;
  }
}
