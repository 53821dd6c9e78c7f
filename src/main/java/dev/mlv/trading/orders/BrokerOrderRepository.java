package dev.mlv.trading.orders;

import dev.mlv.database.EntityRepository;
import java.util.Set;
import org.springframework.data.jpa.repository.NativeQuery;

interface BrokerOrderRepository extends EntityRepository<BrokerOrderEntity, String> {

  @NativeQuery("select id from broker_order where id = any (?1)")
  Set<String> findIdsAmong(String[] ids);
}
