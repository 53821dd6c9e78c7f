package dev.mlv.restatements;

import dev.mlv.database.EntityRepository;
import java.util.Optional;
import org.springframework.data.jpa.repository.NativeQuery;

interface RestatementRepository extends EntityRepository<RestatementEntity, String> {

  @NativeQuery("select id from restatement where status in ('open', 'approved')")
  Optional<String> findOutstandingId();

  /** The one that is open or approved, if there is one. */
  default Optional<Restatement> outstanding() {
    return findOutstandingId().flatMap(this::findById).map(RestatementEntity::toRestatement);
  }
}
