package dev.mlv.issuance;

import dev.mlv.database.EntityRepository;
import dev.mlv.database.Filters;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.springframework.data.jpa.domain.Specification;
import org.springframework.data.jpa.repository.NativeQuery;

interface OrderRepository extends EntityRepository<OrderEntity, String> {
  @NativeQuery("select count(*) from issuance_order where status = 'pending'")
  long countPending();

  @NativeQuery(
      """
      select coalesce(sum(case kind when 'capital-in' then coins else -coins end), 0)
      from issuance_order where kind in ('capital-in', 'capital-out') and status = 'settled'
      """)
  BigDecimal sumNetCapitalCoins();

  static Specification<OrderEntity> matching(Orders.Filter filter, @Nullable String account) {
    LocalDate from = filter.from();
    LocalDate to = filter.to();
    return Filters.<OrderEntity>equal("account", account)
        .and(Filters.equal("status", filter.status()))
        .and((row, query, where) -> row.get("kind").in(filter.kinds()))
        .and(
            (row, query, where) ->
                from == null ? null : where.greaterThanOrEqualTo(row.get("date"), from))
        .and(
            (row, query, where) ->
                to == null ? null : where.lessThanOrEqualTo(row.get("date"), to));
  }
}
