package dev.mlv.webhooks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mlv.common.Tokens;
import java.security.GeneralSecurityException;
import java.util.Base64;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** An endpoint's signing key. */
record Secret(String text) {
  private static final String PREFIX = "whsec_";
  private static final String ALGORITHM = "HmacSHA256";
  private static final int BYTES = 32;

  static Secret random() {
    return new Secret(PREFIX + Base64.getEncoder().encodeToString(Tokens.randomBytes(BYTES)));
  }

  /** One entry of the {@code webhook-signature} header. */
  String sign(String messageId, long timestamp, String body) {
    try {
      Mac mac = Mac.getInstance(ALGORITHM);
      mac.init(
          new SecretKeySpec(
              Base64.getDecoder().decode(text.substring(PREFIX.length())), ALGORITHM));
      byte[] signature = mac.doFinal((messageId + "." + timestamp + "." + body).getBytes(UTF_8));
      return "v1," + Base64.getEncoder().encodeToString(signature);
    } catch (GeneralSecurityException e) {
      throw new AssertionError("Every JVM has " + ALGORITHM, e);
    }
  }

  @Override
  public String toString() {
    return PREFIX + "(hidden)";
  }
}
