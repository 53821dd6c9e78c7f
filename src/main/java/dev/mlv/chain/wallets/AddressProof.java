package dev.mlv.chain.wallets;

import dev.mlv.chain.Contracts;
import dev.mlv.common.Refusal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.security.SignatureException;
import java.util.regex.Pattern;
import org.web3j.crypto.Keys;
import org.web3j.crypto.Sign;

/** The EIP-191 signature that ties an address to one account, for one coin on one chain. */
record AddressProof(Contracts contracts, String account, String address) {
  private static final Pattern FORM = Pattern.compile("0x[0-9a-fA-F]{130}");

  String message() {
    return "I control %s. Count its MLV (%s on chain %d) towards account %s."
        .formatted(address, contracts.coin(), contracts.chainId(), account);
  }

  void require(String signature) {
    if (!FORM.matcher(signature).matches()) {
      throw Refusal.invalid("signature", "must be 0x followed by 130 hexadecimal digits.");
    }
    if (!isSignedByAddress(signature)) {
      throw Refusal.unacceptable(
          "wrong-signature",
          "signature",
          "signature is not that address's personal_sign of: " + message());
    }
  }

  private boolean isSignedByAddress(String hex) {
    try {
      Sign.SignatureData signature = Sign.signatureDataFromHex(hex);
      BigInteger key =
          Sign.signedPrefixedMessageToKey(message().getBytes(StandardCharsets.UTF_8), signature);
      return address.equals("0x" + Keys.getAddress(key));
    } catch (SignatureException | RuntimeException notOnTheCurve) {
      return false;
    }
  }
}
