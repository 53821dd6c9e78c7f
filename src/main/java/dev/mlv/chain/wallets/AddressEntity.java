package dev.mlv.chain.wallets;

import dev.mlv.chain.Contracts;
import dev.mlv.chain.evm.EvmAddress;
import dev.mlv.chain.wallets.Addresses.Registered;
import dev.mlv.chain.wallets.Addresses.Status;
import dev.mlv.ledger.Book;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import java.time.Instant;
import org.hibernate.annotations.Generated;

/** A registered address. It can be approved and proven, in either order, and loses neither. */
@Entity
@Table(name = "chain_address")
class AddressEntity {
  @Id private String address;

  @Generated
  @Column(updatable = false)
  private long serial;

  private String account;
  private boolean approved;
  private boolean proven;
  private Instant registeredAt;

  @SuppressWarnings("NullAway.Init") // Hibernate fills the fields.
  AddressEntity() {}

  AddressEntity(String address, String account, boolean approved, Instant registeredAt) {
    this.address = address;
    this.account = account;
    this.approved = approved;
    this.registeredAt = registeredAt;
  }

  void approve() {
    approved = true;
  }

  /** Refuses a signature that is not this address's, for this account. */
  void prove(Contracts contracts, String signature) {
    proof(contracts).require(signature);
    proven = true;
  }

  String address() {
    return address;
  }

  String account() {
    return account;
  }

  boolean isApproved() {
    return approved;
  }

  boolean isProven() {
    return proven;
  }

  /** Its coins count for the account only once it is proven. */
  Book book() {
    return Book.chain(proven ? account : "", address);
  }

  /** Unique even if the address is removed and registered again. */
  String ledgerReference() {
    return address + "/" + serial;
  }

  Registered toRegistered(Contracts contracts, BigDecimal coins) {
    return new Registered(
        EvmAddress.show(address),
        account,
        approved ? Status.APPROVED : Status.PENDING,
        proven,
        proof(contracts).message(),
        coins,
        registeredAt);
  }

  private AddressProof proof(Contracts contracts) {
    return new AddressProof(contracts, account, address);
  }
}
