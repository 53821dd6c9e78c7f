package dev.mlv.webhooks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.function.Supplier;
import javax.net.ssl.SSLContext;
import org.apache.hc.core5.ssl.SSLContexts;

/** A new key and a certificate for one host, in a store that the JDK's keytool has written. */
record SelfSigned(Path store) {
  private static final String PASSWORD = "test-only";

  static SelfSigned create(String host, Path folder) throws IOException, InterruptedException {
    Path store = folder.resolve("receiver.p12");
    String keytool = Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
    var command = new ArrayList<>(List.of(keytool, "-genkeypair", "-keyalg", "EC"));
    command.addAll(List.of("-dname", "CN=" + host, "-ext", "SAN=dns:" + host));
    command.addAll(List.of("-keystore", store.toString(), "-storepass", PASSWORD));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return new SelfSigned(store);
  }

  SSLContext serverContext() throws IOException, GeneralSecurityException {
    char[] password = PASSWORD.toCharArray();
    return SSLContexts.custom().loadKeyMaterial(store, password, password).build();
  }

  /** Makes something as it would be made in a JVM that an operator has given this trust store. */
  <T> T whileTrusted(Supplier<T> make) {
    Properties usual = (Properties) System.getProperties().clone();
    System.setProperty("javax.net.ssl.trustStore", store.toString());
    System.setProperty("javax.net.ssl.trustStorePassword", PASSWORD);
    try {
      return make.get();
    } finally {
      System.setProperties(usual);
    }
  }
}
