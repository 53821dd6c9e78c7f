package dev.mlv.access;

import dev.mlv.database.EntityRepository;
import java.util.List;
import org.springframework.data.domain.Limit;

interface ApiKeyRepository extends EntityRepository<ApiKeyEntity, String> {
  List<ApiKeyEntity> findByAccountOrderByIssuedAtDesc(String account, Limit limit);

  int countByAccountAndEndsAtIsNull(String account);
}
