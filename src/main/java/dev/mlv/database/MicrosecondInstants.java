package dev.mlv.database;

import java.time.Instant;
import org.hibernate.Interceptor;
import org.hibernate.type.Type;

/** Cuts an entity's instants to what Postgres keeps, so that a reply equals every later reading. */
final class MicrosecondInstants implements Interceptor {
  @Override
  public boolean onPersist(Object entity, Object id, Object[] state, String[] names, Type[] types) {
    return truncate(state);
  }

  @Override
  public boolean onFlushDirty(
      Object entity, Object id, Object[] state, Object[] before, String[] names, Type[] types) {
    return truncate(state);
  }

  /** Returns true, which has Hibernate copy the state back into the entity. */
  private static boolean truncate(Object[] state) {
    for (int i = 0; i < state.length; i++) {
      if (state[i] instanceof Instant instant) {
        state[i] = Sql.timestamp(instant).toInstant();
      }
    }
    return true;
  }
}
