package dev.mlv.database;

import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import java.util.Optional;
import java.util.function.Consumer;
import org.springframework.data.jpa.domain.Specification;
import org.springframework.data.repository.NoRepositoryBean;
import org.springframework.data.repository.Repository;

/**
 * What every repository offers. Entities share their transactions with plain SQL, so these methods
 * write at once and return detached entities: neither side can see an old copy of the other's work.
 * There is no {@code save}, because a change must hold the row's lock.
 */
@NoRepositoryBean
public interface EntityRepository<E, I> extends Repository<E, I> {
  Optional<E> findById(I id);

  /** Newest first, by the entity's {@code serial} field. {@link Filters} makes the filter. */
  Page<E> page(PageRequest page, Specification<E> filter);

  /**
   * Needs a transaction.
   *
   * @throws org.springframework.dao.DuplicateKeyException if a unique index has the row already;
   *     the transaction can then only roll back
   */
  E insert(E entity);

  /** Reads the latest row, and locks it until the transaction ends. */
  Optional<E> lock(I id);

  /** Locks the row, applies the change and writes it. Empty if there is no such row. */
  Optional<E> update(I id, Consumer<E> change);
}
