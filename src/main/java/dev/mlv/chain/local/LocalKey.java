package dev.mlv.chain.local;

import dev.mlv.common.Tokens;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HexFormat;
import org.web3j.crypto.ECKeyPair;
import org.web3j.crypto.Wallet;
import org.web3j.crypto.exception.CipherException;
import tools.jackson.databind.json.JsonMapper;

/** The service's key on a local chain: random, and kept in the chain's folder. */
public final class LocalKey {
  private final Path keystore;
  private final String password;

  private LocalKey(Path keystore, String password) {
    this.keystore = keystore;
    this.password = password;
  }

  public static LocalKey in(Path folder) throws IOException {
    Path keystore = folder.resolve("keystore.json").toAbsolutePath();
    Path passwordFile = folder.resolve("keystore.password");
    if (!Files.exists(keystore)) {
      String password = HexFormat.of().formatHex(Tokens.randomBytes(16));
      writePrivately(passwordFile, password);
      writePrivately(keystore, encryptNewKey(password));
    }
    return new LocalKey(keystore, Files.readString(passwordFile));
  }

  public Path keystore() {
    return keystore;
  }

  public String password() {
    return password;
  }

  private static String encryptNewKey(String password) {
    try {
      ECKeyPair key = ECKeyPair.create(Tokens.randomBytes(32));
      return JsonMapper.shared().writeValueAsString(Wallet.createLight(password, key));
    } catch (CipherException e) {
      throw new AssertionError("Every JVM has AES", e);
    }
  }

  /** Only its owner can read a temporary file, and the atomic move leaves no half-written one. */
  private static void writePrivately(Path file, String text) throws IOException {
    Path partial = Files.createTempFile(file.getParent(), "key", ".partial");
    Files.move(Files.writeString(partial, text), file, StandardCopyOption.ATOMIC_MOVE);
  }
}
