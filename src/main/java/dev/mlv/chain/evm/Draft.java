package dev.mlv.chain.evm;

import java.math.BigInteger;
import org.web3j.crypto.RawTransaction;

/** A transaction that is ready to be signed. None of ours carries ether. */
public record Draft(long chainId, long nonce, Call call, long gasLimit, Fees fees) {
  RawTransaction raw() {
    return RawTransaction.createTransaction(
        chainId,
        BigInteger.valueOf(nonce),
        BigInteger.valueOf(gasLimit),
        call.to(),
        BigInteger.ZERO,
        call.data(),
        fees.tip(),
        fees.cap());
  }
}
