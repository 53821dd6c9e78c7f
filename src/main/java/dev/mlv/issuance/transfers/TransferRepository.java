package dev.mlv.issuance.transfers;

import dev.mlv.database.EntityRepository;

interface TransferRepository extends EntityRepository<TransferEntity, String> {}
