package dev.mlv.chain.evm;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.util.Optional;
import org.web3j.abi.datatypes.generated.Int128;
import org.web3j.abi.datatypes.generated.Int256;
import org.web3j.abi.datatypes.generated.Uint64;
import org.web3j.abi.datatypes.generated.Uint80;

/** The oracle or the reserve feed, with the decimals that we expect it to have. */
public record FeedContract(String address, int decimals) {
  /** A value on the feed, and when it was observed. */
  public record Round(long id, BigDecimal value, Instant observedAt) {}

  /**
   * The value must already be rounded to the feed's decimals, since the caller chooses the
   * direction.
   */
  public Call publish(BigDecimal value, Instant observedAt) {
    return Call.of(
        address, "publish", new Int256(answer(value)), new Uint64(observedAt.getEpochSecond()));
  }

  public Call approveStep(long afterRound, BigDecimal value) {
    return Call.of(address, "approveStep", new Uint80(afterRound), new Int128(answer(value)));
  }

  public int decimalsOn(Node node) {
    return node.read(Call.of(address, "decimals"), Node.LATEST).unsigned(0).intValue();
  }

  public String description(Node node) {
    return node.read(Call.of(address, "description"), Node.LATEST).text(0);
  }

  public Optional<Round> latest(Node node) {
    long id = node.read(Call.of(address, "latestRound"), Node.LATEST).unsigned(0).longValueExact();
    return id == 0 ? Optional.empty() : Optional.of(round(node, id));
  }

  public Round round(Node node, long id) {
    Abi round = node.read(Call.of(address, "getRoundData", new Uint80(id)), Node.LATEST);
    return new Round(
        id,
        new BigDecimal(round.signed(1), decimals),
        Instant.ofEpochSecond(round.unsigned(3).longValueExact()));
  }

  private BigInteger answer(BigDecimal value) {
    return value.movePointRight(decimals).toBigIntegerExact();
  }
}
