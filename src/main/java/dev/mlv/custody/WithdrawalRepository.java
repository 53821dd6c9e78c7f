package dev.mlv.custody;

import dev.mlv.database.EntityRepository;

interface WithdrawalRepository extends EntityRepository<WithdrawalEntity, String> {}
