package dev.mlv.custody.breaks;

import dev.mlv.database.EntityRepository;
import org.springframework.data.jpa.domain.Specification;

interface BreakRepository extends EntityRepository<BreakEntity, String> {

  static Specification<BreakEntity> uncleared() {
    return (root, query, criteria) -> criteria.notEqual(root.get("status"), Break.Status.CLEARED);
  }
}
