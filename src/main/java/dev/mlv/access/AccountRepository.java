package dev.mlv.access;

import dev.mlv.database.EntityRepository;
import java.util.Optional;
import java.util.Set;
import org.hibernate.query.criteria.HibernateCriteriaBuilder;
import org.jspecify.annotations.Nullable;
import org.springframework.data.jpa.domain.Specification;
import org.springframework.data.jpa.repository.NativeQuery;

interface AccountRepository extends EntityRepository<AccountEntity, String> {
  /** A rejected account gives up its name. */
  @NativeQuery("select id from account where lower(name) = lower(?1) and status <> 'rejected'")
  Optional<String> findIdByName(String name);

  @NativeQuery("select id from account where status = 'frozen'")
  Set<String> findFrozenIds();

  /** Matches a part of the name or the id, in any letter case. */
  static Specification<AccountEntity> containing(@Nullable String text) {
    if (text == null) {
      return Specification.unrestricted();
    }
    return (row, query, where) -> {
      var nameAndId = where.concat(where.concat(row.get("name"), " "), row.get("id"));
      var sought = where.lower(((HibernateCriteriaBuilder) where).value(text));
      return where.gt(where.locate(where.lower(nameAndId), sought), 0);
    };
  }
}
