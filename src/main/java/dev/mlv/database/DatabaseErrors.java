package dev.mlv.database;

import org.apache.commons.lang3.exception.ExceptionUtils;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.dao.TransientDataAccessException;
import org.springframework.transaction.TransactionException;

/** Tells an outage of the database from a fault in our own SQL. */
public final class DatabaseErrors {
  private DatabaseErrors() {}

  /** Whether the same work may succeed if it is tried again. */
  public static boolean isUnavailable(Throwable error) {
    return ExceptionUtils.stream(error)
        .anyMatch(
            cause ->
                cause instanceof DataAccessResourceFailureException
                    || cause instanceof TransientDataAccessException
                    || cause instanceof TransactionException
                    // A rollback on a lost connection, which Spring leaves untranslated.
                    || cause instanceof org.hibernate.TransactionException);
  }
}
