package dev.mlv.chain.evm;

import dev.mlv.common.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.web3j.crypto.Credentials;
import org.web3j.crypto.TransactionEncoder;
import org.web3j.crypto.WalletUtils;
import org.web3j.crypto.exception.CipherException;
import org.web3j.utils.Numeric;

/** Signs in this process, with the key from an encrypted Web3 Secret Storage file. */
public final class KeystoreSigner implements Signer {
  private final Credentials credentials;

  private KeystoreSigner(Credentials credentials) {
    this.credentials = credentials;
  }

  /** No cause is passed on: a parser would quote the file, which may be a bare key by mistake. */
  public static KeystoreSigner open(Path file, String password) {
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      // The path is not quoted, since the key itself may have been given in its place.
      throw Refusal.invalid("The keystore setting does not name a readable file.");
    }
    try {
      return new KeystoreSigner(WalletUtils.loadCredentials(password, file.toFile()));
    } catch (CipherException e) {
      throw Refusal.invalid("The password does not open the keystore " + file + ".");
    } catch (IOException | RuntimeException e) {
      throw Refusal.invalid(file + " is not an encrypted keystore in JSON, version 3.");
    }
  }

  @Override
  public String address() {
    return credentials.getAddress();
  }

  @Override
  public String sign(Draft draft) {
    return Numeric.toHexString(TransactionEncoder.signMessage(draft.raw(), credentials));
  }
}
