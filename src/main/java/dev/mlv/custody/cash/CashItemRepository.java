package dev.mlv.custody.cash;

import dev.mlv.database.EntityRepository;

interface CashItemRepository extends EntityRepository<CashItemEntity, String> {}
