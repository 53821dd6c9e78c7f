package dev.mlv.access;

import dev.mlv.common.Fields;
import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import dev.mlv.common.Refusal;
import dev.mlv.database.Filters;
import java.time.Clock;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Opens, finds and freezes accounts. */
@Service
public class Accounts {
  private static final int NAME_LENGTH_MAX = 100;

  private final AccountRepository repository;
  private final Audit audit;
  private final Clock clock;

  Accounts(AccountRepository repository, Audit audit, Clock clock) {
    this.repository = repository;
    this.audit = audit;
    this.clock = clock;
  }

  /** Opens an account without approval, for set-up only. Requests go through {@link Onboarding}. */
  @Transactional
  public Account openActive(String name, Role role) {
    return open(Caller.SYSTEM, name, role, Account.Status.ACTIVE);
  }

  public Optional<Account> find(String id) {
    return repository.findById(id).map(AccountEntity::toAccount);
  }

  public Account get(String id) {
    return find(id).orElseThrow(() -> Refusal.notFound("such account"));
  }

  public Optional<Account> named(String name) {
    return repository.findIdByName(name).flatMap(this::find);
  }

  /** The client account that a request's field names, if it may receive assets. */
  public Account activeClient(String field, @Nullable String id) {
    return find(Fields.text(field, id, NAME_LENGTH_MAX))
        .filter(
            account -> account.role() == Role.CLIENT && account.status() == Account.Status.ACTIVE)
        .orElseThrow(
            () ->
                Refusal.unacceptable(
                    "unknown-account",
                    field,
                    field + " is not the id of an active client account."));
  }

  public Set<String> frozenIds() {
    return repository.findFrozenIds();
  }

  /** Newest first. {@code search} is part of a name, or a whole id. */
  public Page<Account> list(@Nullable Role role, @Nullable String search, PageRequest page) {
    return repository
        .page(page, AccountRepository.containing(search).and(Filters.equal("role", role)))
        .map(AccountEntity::toAccount);
  }

  @Transactional
  public Account freeze(Caller caller, String id) {
    if (id.equals(caller.accountId())) {
      throw Refusal.conflict("own-account", "You cannot freeze your own account.");
    }
    return change(caller, id, AccountEntity::freeze);
  }

  @Transactional
  public Account unfreeze(Caller caller, String id) {
    return change(caller, id, AccountEntity::unfreeze);
  }

  Account open(Caller caller, @Nullable String typedName, Role role, Account.Status status) {
    String name = Fields.text("name", typedName, NAME_LENGTH_MAX);
    if (name.equalsIgnoreCase(Caller.SYSTEM.name())) {
      throw nameTaken();
    }
    Account account;
    try {
      account =
          repository.insert(new AccountEntity(name, role, status, clock.instant())).toAccount();
    } catch (DuplicateKeyException e) {
      throw nameTaken();
    }
    audit.record(caller, "account.opened", account.id(), role.code() + " " + name);
    return account;
  }

  Account change(Caller caller, String id, Consumer<AccountEntity> change) {
    Account changed =
        repository
            .update(id, change)
            .orElseThrow(() -> Refusal.notFound("such account"))
            .toAccount();
    audit.record(caller, "account." + changed.status().code(), id, changed.name());
    return changed;
  }

  private static Refusal nameTaken() {
    return Refusal.unacceptable("name-taken", "name", "name is already in use.");
  }
}
