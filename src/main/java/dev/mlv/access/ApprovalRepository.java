package dev.mlv.access;

import dev.mlv.database.EntityRepository;
import java.time.OffsetDateTime;
import java.util.List;
import org.springframework.data.jpa.repository.NativeQuery;

interface ApprovalRepository extends EntityRepository<ApprovalEntity, String> {
  @NativeQuery("select id from approval where status = 'pending' and expires_at <= ?1")
  List<String> findOverdueIds(OffsetDateTime now);
}
