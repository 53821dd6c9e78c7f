package dev.mlv.custody.reversals;

import dev.mlv.database.EntityRepository;

interface ClaimRepository extends EntityRepository<ClaimEntity, String> {}
