package dev.mlv.chain;

/** Where our three contracts are. No block before {@code firstBlock} has a log of theirs. */
public record Contracts(
    long chainId, String oracle, String reserveFeed, String coin, long firstBlock) {}
