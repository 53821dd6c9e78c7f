package dev.mlv.chain.wallets;

import dev.mlv.database.EntityRepository;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.NativeQuery;

interface AddressRepository extends EntityRepository<AddressEntity, String> {
  int countByAccount(String account);

  @Modifying
  @NativeQuery("delete from chain_address where address = ?1")
  void remove(String address);
}
