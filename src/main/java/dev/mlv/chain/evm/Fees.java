package dev.mlv.chain.evm;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import org.web3j.utils.Convert;

/** EIP-1559 fees, in wei for each unit of gas. */
public record Fees(BigInteger cap, BigInteger tip) {

  public static BigInteger fromGwei(BigDecimal gwei) {
    return Convert.toWei(gwei, Convert.Unit.GWEI).toBigInteger();
  }

  /** Enough for the base fee to double. Empty if the ceiling does not even pay the present one. */
  public static Optional<Fees> offer(BigInteger baseFee, BigInteger tip, BigInteger ceiling) {
    if (baseFee.compareTo(ceiling) > 0) {
      return Optional.empty();
    }
    BigInteger cap = baseFee.shiftLeft(1).add(tip).min(ceiling);
    return Optional.of(new Fees(cap, tip.min(cap)));
  }

  /**
   * Fees with which nodes will replace a transaction that has these, and no less than the market's.
   * Empty if that would pass the ceiling.
   */
  public Optional<Fees> bump(Fees market, BigInteger ceiling) {
    Fees bumped = new Fees(raise(cap).max(market.cap), raise(tip).max(market.tip));
    return bumped.cap.compareTo(ceiling) > 0 ? Optional.empty() : Optional.of(bumped);
  }

  /** geth wants both fees strictly higher, and by 10%; this gives 12.5% and a wei. */
  private static BigInteger raise(BigInteger fee) {
    return fee.add(fee.shiftRight(3)).add(BigInteger.ONE);
  }
}
