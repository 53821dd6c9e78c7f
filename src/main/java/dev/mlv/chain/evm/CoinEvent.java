package dev.mlv.chain.evm;

import dev.mlv.common.Coded;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.web3j.crypto.Hash;
import org.web3j.protocol.core.methods.response.Log;

/**
 * A movement of coins that the token logged.
 *
 * @param from the zero address for a mint
 * @param to the zero address for a burn
 * @param reference a mint's id, or the account that a burn named
 */
public record CoinEvent(
    Kind kind, Place place, String from, String to, BigDecimal coins, String reference) {
  private static final String MINTED = Hash.sha3String("Minted(bytes32,address,uint256)");
  private static final String BURNED = Hash.sha3String("Burned(address,uint256,string)");
  private static final String TRANSFER = Hash.sha3String("Transfer(address,address,uint256)");

  /** The three ways in which a balance changes. */
  public enum Kind implements Coded {
    MINT,
    TRANSFER,
    BURN
  }

  /** Where a log stands in the chain. {@code hash} is its transaction's. */
  public record Place(long block, String blockHash, long logIndex, String hash) {}

  /** Empty for a log that moves nothing, and for the plain transfer beside a mint or a burn. */
  static Optional<CoinEvent> of(Log log) {
    String topic = log.getTopics().get(0);
    if (log.isRemoved() || !List.of(MINTED, BURNED, TRANSFER).contains(topic)) {
      return Optional.empty();
    }
    Place place =
        new Place(
            log.getBlockNumber().longValueExact(),
            log.getBlockHash(),
            log.getLogIndex().longValueExact(),
            log.getTransactionHash());
    Abi data = new Abi(log.getData());
    BigDecimal coins = CoinContract.coins(data.unsigned(0));
    if (topic.equals(MINTED)) {
      String id = log.getTopics().get(1);
      return Optional.of(
          new CoinEvent(Kind.MINT, place, EvmAddress.ZERO, address(log, 2), coins, id));
    }
    String from = address(log, 1);
    if (topic.equals(BURNED)) {
      return Optional.of(
          new CoinEvent(Kind.BURN, place, from, EvmAddress.ZERO, coins, data.text(1)));
    }
    String to = address(log, 2);
    boolean moves = coins.signum() > 0 && !from.equals(to);
    return moves && !from.equals(EvmAddress.ZERO) && !to.equals(EvmAddress.ZERO)
        ? Optional.of(new CoinEvent(Kind.TRANSFER, place, from, to, coins, ""))
        : Optional.empty();
  }

  private static String address(Log log, int topic) {
    return new Abi(log.getTopics().get(topic)).address(0);
  }
}
