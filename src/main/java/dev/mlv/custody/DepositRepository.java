package dev.mlv.custody;

import dev.mlv.database.EntityRepository;

interface DepositRepository extends EntityRepository<DepositEntity, String> {}
