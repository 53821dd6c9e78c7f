package dev.mlv.console;

import static dev.mlv.access.Role.ADMIN;
import static dev.mlv.access.Role.AUDITOR;
import static dev.mlv.access.Role.CUSTODIAN;

import dev.mlv.access.Account;
import dev.mlv.access.Accounts;
import dev.mlv.access.Allowed;
import dev.mlv.access.Anyone;
import dev.mlv.access.ApiKeys;
import dev.mlv.common.Fields;
import dev.mlv.common.Refusal;
import dev.mlv.console.ui.Field;
import dev.mlv.console.ui.Form;
import dev.mlv.console.ui.FormResult;
import dev.mlv.console.ui.Links;
import dev.mlv.console.ui.Note;
import dev.mlv.console.ui.Screen;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;

/** Signing in and out, and choosing a password. */
@Controller
class SignInController {
  static final String SIGN_IN = "/console/sign-in";

  private static final int TEXT_LENGTH_MAX = 200;
  private static final Pattern OWN_PAGE = Pattern.compile("/console[/?][!-~]*");

  private final Accounts accounts;
  private final ApiKeys keys;
  private final Passwords passwords;
  private final SignInThrottle attempts;
  private final Sessions sessions;
  private final Permissions permissions;

  SignInController(
      Accounts accounts,
      ApiKeys keys,
      Passwords passwords,
      SignInThrottle attempts,
      Sessions sessions,
      Permissions permissions) {
    this.accounts = accounts;
    this.keys = keys;
    this.passwords = passwords;
    this.attempts = attempts;
    this.sessions = sessions;
    this.permissions = permissions;
  }

  @Anyone
  @GetMapping(SIGN_IN)
  Screen signInPage(@RequestParam @Nullable String next) {
    return new Screen("Sign in")
        .in(Screen.Frame.SIGN_IN)
        .add(
            Form.of("Sign in", SIGN_IN)
                .with(
                    Field.text("name", "Name").completedAs("username"),
                    Field.secret("password", "Password").completedAs("current-password"),
                    Field.hidden("next", next)))
        .add(
            Note.plain("First time here, or forgotten it?")
                .leadingTo("Choose a password", Links.PASSWORD));
  }

  @Anyone
  @PostMapping(SIGN_IN)
  @ResponseBody
  FormResult signIn(
      HttpServletRequest request,
      @RequestParam @Nullable String name,
      @RequestParam @Nullable String password,
      @RequestParam @Nullable String next) {
    String typed = Fields.text("name", name, TEXT_LENGTH_MAX);
    String secret = Fields.required("password", password);
    Account account = accounts.named(typed).orElse(null);
    // Counted under the stored name, since Postgres treats more spellings as equal than Java does.
    attempts.admit(account == null ? typed : account.name(), request.getRemoteAddr());
    Optional<String> stamp = passwords.check(account, secret);
    if (account == null || stamp.isEmpty()) {
      throw Refusal.unacceptable(
          "wrong-password", "password", "The name or the password is wrong.");
    }
    return startSession(request, active(account), stamp.get(), next);
  }

  @Anyone
  @GetMapping(Links.PASSWORD)
  Screen passwordPage() {
    return new Screen("Choose a password")
        .in(Screen.Frame.SIGN_IN)
        .about("Your own API key proves who you are. A new password ends your other sessions.")
        .add(
            Form.of("Set password and sign in", Links.PASSWORD)
                .with(
                    Field.secret("key", "Your API key"),
                    Field.secret("password", "New password")
                        .completedAs("new-password")
                        .hint("At least " + Passwords.LENGTH_MIN + " characters.")))
        .add(Note.plain("Have one already?").leadingTo("Sign in", SIGN_IN));
  }

  @Anyone
  @PostMapping(Links.PASSWORD)
  @ResponseBody
  FormResult choosePassword(
      HttpServletRequest request,
      @RequestParam @Nullable String key,
      @RequestParam @Nullable String password) {
    Account account =
        keys.authenticate(Fields.text("key", key, TEXT_LENGTH_MAX))
            .map(SignInController::active)
            .orElseThrow(
                () ->
                    Refusal.unacceptable(
                        "unknown-key", "key", "The key is unknown, or has been revoked."));
    String secret = Fields.required("password", password);
    passwords.set(account, secret);
    return startSession(request, account, passwords.check(account, secret).orElseThrow(), null);
  }

  @Allowed({ADMIN, AUDITOR, CUSTODIAN})
  @PostMapping("/console/sign-out")
  @ResponseBody
  FormResult signOut(HttpServletRequest request) {
    sessions.end(request);
    return FormResult.goTo(SIGN_IN);
  }

  private FormResult startSession(
      HttpServletRequest request, Account account, String stamp, @Nullable String next) {
    attempts.forget(account.name(), request.getRemoteAddr());
    sessions.begin(request, account, stamp);
    return FormResult.goTo(
        next != null && OWN_PAGE.matcher(next).matches() ? next : permissions.home(account.role()));
  }

  private static Account active(Account account) {
    if (account.status() != Account.Status.ACTIVE) {
      String status = account.status().code();
      throw Refusal.forbidden("account-" + status, "The account is " + status + ".");
    }
    return account;
  }
}
