package dev.mlv.chain.evm;

import dev.mlv.common.Failure;
import java.security.SignatureException;
import java.util.Arrays;
import org.web3j.crypto.SignedRawTransaction;
import org.web3j.crypto.TransactionDecoder;
import org.web3j.crypto.TransactionEncoder;
import org.web3j.protocol.core.methods.request.Transaction;

/** Has Web3Signer sign, so that the key never enters this process. */
public record RemoteSigner(Endpoint endpoint, String address) implements Signer {
  @Override
  public String sign(Draft draft) {
    var raw = draft.raw();
    var request =
        new Transaction(
            address,
            raw.getNonce(),
            null,
            raw.getGasLimit(),
            raw.getTo().isEmpty() ? null : raw.getTo(),
            raw.getValue(),
            draft.call().data(),
            draft.chainId(),
            draft.fees().tip(),
            draft.fees().cap());
    String signed = endpoint.ask(Endpoint.Text.class, "eth_signTransaction", request);
    if (!matches(signed, draft)) {
      throw new Failure(
          "The signer at %s signed something other than it was asked to; its --chain-id must be %d."
              .formatted(endpoint, draft.chainId()));
    }
    return signed;
  }

  /** Web3Signer ignores the chain id in the request, and would sign for its own. */
  private boolean matches(String signed, Draft draft) {
    try {
      return TransactionDecoder.decode(signed) instanceof SignedRawTransaction decoded
          && Arrays.equals(
              TransactionEncoder.encode(decoded), TransactionEncoder.encode(draft.raw()))
          && decoded.getFrom().equals(address);
    } catch (SignatureException | RuntimeException e) {
      return false;
    }
  }
}
