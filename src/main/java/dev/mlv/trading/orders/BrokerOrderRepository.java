package dev.mlv.trading.orders;

import dev.mlv.database.EntityRepository;
import java.util.List;
import java.util.Set;
import org.springframework.data.jpa.repository.NativeQuery;

interface BrokerOrderRepository extends EntityRepository<BrokerOrderEntity, String> {
  String ACTIVE = "status in ('waiting', 'sending', 'open')";

  @NativeQuery("select id from broker_order where id = any (?1)")
  Set<String> findIdsAmong(String[] ids);

  @NativeQuery("select distinct source from broker_order where " + ACTIVE)
  List<String> findActiveSources();

  @NativeQuery("select * from broker_order where instrument = ?1 and " + ACTIVE)
  List<BrokerOrderEntity> findActive(int instrument);

  @NativeQuery("select * from broker_order where status in ('sending', 'open') order by serial")
  List<BrokerOrderEntity> findReleased();

  @NativeQuery(
      """
      select * from broker_order where status = 'waiting' and not exists (
        select from broker_order where status in ('sending', 'open')
          and side = 'sell' and source in ('basket', 'dividend'))
      order by serial
      """)
  List<BrokerOrderEntity> findReadyToRelease();

  @NativeQuery(
      "select * from broker_order where batch = ?1 and status in ('expired', 'rejected', 'cancelled')")
  List<BrokerOrderEntity> findUnfilled(String batch);
}
