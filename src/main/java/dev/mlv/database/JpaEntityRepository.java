package dev.mlv.database;

import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.data.domain.Sort;
import org.springframework.data.jpa.domain.Specification;
import org.springframework.data.jpa.repository.support.JpaEntityInformation;
import org.springframework.data.jpa.repository.support.SimpleJpaRepository;

/** The class from which Spring Data makes each {@link EntityRepository}. */
class JpaEntityRepository<E, I> extends SimpleJpaRepository<E, I>
    implements EntityRepository<E, I> {
  private static final String SERIAL = "serial";

  private final EntityManager entities;

  JpaEntityRepository(JpaEntityInformation<E, I> information, EntityManager entities) {
    super(information, entities);
    this.entities = entities;
  }

  @Override
  public Optional<E> findById(I id) {
    return super.findById(id).map(this::detached);
  }

  @Override
  public Page<E> page(PageRequest page, Specification<E> filter) {
    long before = page.before();
    List<E> rows =
        getQuery(
                filter.and((row, query, where) -> where.lessThan(row.get(SERIAL), before)),
                Sort.by(SERIAL).descending())
            .setMaxResults(page.rows())
            .getResultList();
    rows.forEach(entities::detach);
    return page.page(
        rows, row -> Objects.requireNonNull(new DirectFieldAccessor(row).getPropertyValue(SERIAL)));
  }

  @Override
  public E insert(E entity) {
    entities.persist(entity);
    entities.flush();
    return detached(entity);
  }

  @Override
  public Optional<E> lock(I id) {
    return update(id, unchanged -> {});
  }

  @Override
  public Optional<E> update(I id, Consumer<E> change) {
    return super.findById(id)
        .map(
            entity -> {
              // Locking alone would keep the state that an earlier query left in Hibernate's cache.
              entities.refresh(entity, LockModeType.PESSIMISTIC_WRITE);
              try {
                change.accept(entity);
                // The change may have read this row again, which detaches it.
                E changed = entities.merge(entity);
                entities.flush();
                return detached(changed);
              } finally {
                // Half of a refused change must not be written by a later flush.
                entities.detach(entity);
              }
            });
  }

  private E detached(E entity) {
    entities.detach(entity);
    return entity;
  }
}
