package dev.mlv.chain;

import dev.mlv.chain.evm.Endpoint;
import dev.mlv.chain.evm.EvmAddress;
import dev.mlv.chain.evm.KeystoreSigner;
import dev.mlv.chain.evm.RemoteSigner;
import dev.mlv.chain.evm.Signer;
import java.nio.file.Path;
import java.time.Duration;

/** The key that signs transactions. */
public final class KeySource {
  private static final Duration SIGNING_TIME_MAX = Duration.ofSeconds(10);

  private final Signer signer;

  private KeySource(Signer signer) {
    this.signer = signer;
  }

  public static KeySource keystore(Path file, String password) {
    return new KeySource(KeystoreSigner.open(file, password));
  }

  public static KeySource web3Signer(String url, String address) {
    return new KeySource(
        new RemoteSigner(
            new Endpoint("The signer's URL", url, SIGNING_TIME_MAX),
            EvmAddress.parse("The signer's address", address)));
  }

  public String address() {
    return signer.address();
  }

  Signer signer() {
    return signer;
  }
}
