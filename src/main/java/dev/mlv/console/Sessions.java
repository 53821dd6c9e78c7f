package dev.mlv.console;

import dev.mlv.access.Account;
import dev.mlv.access.Accounts;
import dev.mlv.access.Audit;
import dev.mlv.access.Caller;
import dev.mlv.database.WallClock;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.time.Instant;
import java.util.Optional;
import org.springframework.stereotype.Component;

/**
 * Who a browser is signed in as. The account is read anew each time, so freezing it ends the
 * session.
 */
@Component
class Sessions {
  private static final String ACCOUNT = "account";
  private static final String STAMP = "stamp";
  private static final String ENDS_AT = "endsAt";

  private final Accounts accounts;
  private final Passwords passwords;
  private final Audit audit;
  private final WallClock clock;
  private final ConsoleProperties properties;

  Sessions(
      Accounts accounts,
      Passwords passwords,
      Audit audit,
      WallClock clock,
      ConsoleProperties properties) {
    this.accounts = accounts;
    this.passwords = passwords;
    this.audit = audit;
    this.clock = clock;
    this.properties = properties;
  }

  /** Starts a new session, so that an earlier session id or CSRF token stops working. */
  void begin(HttpServletRequest request, Account account, String stamp) {
    end(request);
    HttpSession session = request.getSession();
    session.setAttribute(ACCOUNT, account.id());
    session.setAttribute(STAMP, stamp);
    session.setAttribute(ENDS_AT, clock.instant().plus(properties.sessionLifetime()));
    audit.record(
        account.asCaller(), "console.signed-in", account.id(), "from " + request.getRemoteAddr());
  }

  void end(HttpServletRequest request) {
    HttpSession session = request.getSession(false);
    if (session != null) {
      session.invalidate();
    }
  }

  Optional<Caller> caller(HttpServletRequest request) {
    HttpSession session = request.getSession(false);
    if (session != null
        && session.getAttribute(ACCOUNT) instanceof String id
        && session.getAttribute(STAMP) instanceof String stamp
        && session.getAttribute(ENDS_AT) instanceof Instant endsAt
        && clock.instant().isBefore(endsAt)
        && passwords.isCurrent(id, stamp)) {
      return accounts
          .find(id)
          .filter(account -> account.status() == Account.Status.ACTIVE)
          .map(Account::asCaller);
    }
    return Optional.empty();
  }
}
