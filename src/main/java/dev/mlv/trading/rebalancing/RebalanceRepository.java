package dev.mlv.trading.rebalancing;

import dev.mlv.database.EntityRepository;
import java.util.Optional;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.NativeQuery;

/** Proposals and allocations are JSON. */
interface RebalanceRepository extends EntityRepository<RebalanceEntity, String> {

  @NativeQuery("select proposal from rebalance where id = ?1")
  Optional<String> findProposal(String id);

  @NativeQuery("select allocation from rebalance where id = ?1")
  Optional<String> findAllocation(String id);

  @NativeQuery(
      "select allocation from rebalance where status = 'completed' order by serial desc limit 1")
  Optional<String> findLastCompletedAllocation();

  @Modifying
  @NativeQuery("update rebalance set proposal = ?2, allocation = ?3 where id = ?1")
  void attachProposal(String id, String proposal, String allocation);
}
