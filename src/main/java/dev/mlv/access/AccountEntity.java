package dev.mlv.access;

import dev.mlv.access.Account.Status;
import dev.mlv.common.Refusal;
import dev.mlv.common.Tokens;
import dev.mlv.database.CodedConverter;
import jakarta.persistence.Column;
import jakarta.persistence.Converter;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.hibernate.annotations.Generated;

/** A stored account and its changes of status. Other packages see it as an {@link Account}. */
@Entity
@Table(name = "account")
class AccountEntity {
  @Id private String id;

  @Generated
  @Column(updatable = false)
  private long serial;

  private String name;
  private Role role;
  private Status status;
  private Instant openedAt;

  @SuppressWarnings("NullAway.Init") // Hibernate fills the fields.
  AccountEntity() {}

  AccountEntity(String name, Role role, Status status, Instant openedAt) {
    this.id = Tokens.id("acct");
    this.name = name;
    this.role = role;
    this.status = status;
    this.openedAt = openedAt;
  }

  void approve() {
    move(Status.PENDING, Status.ACTIVE);
  }

  void reject() {
    move(Status.PENDING, Status.REJECTED);
  }

  void freeze() {
    move(Status.ACTIVE, Status.FROZEN);
  }

  void unfreeze() {
    move(Status.FROZEN, Status.ACTIVE);
  }

  Account toAccount() {
    return new Account(id, serial, name, role, status, openedAt);
  }

  private void move(Status from, Status to) {
    if (status != from) {
      throw Refusal.conflict("wrong-status", "The account is " + status.code() + ".");
    }
    status = to;
  }

  @Converter(autoApply = true)
  static class StatusConverter extends CodedConverter<Status> {
    StatusConverter() {
      super(Status.class);
    }
  }

  @Converter(autoApply = true)
  static class RoleConverter extends CodedConverter<Role> {
    RoleConverter() {
      super(Role.class);
    }
  }
}
