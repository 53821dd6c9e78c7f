package dev.mlv.webhooks;

import dev.mlv.common.Tokens;
import java.util.Base64;
import org.apache.commons.codec.digest.HmacAlgorithms;
import org.apache.commons.codec.digest.HmacUtils;

/** An endpoint's signing key. */
record SigningSecret(String text) {
  private static final String PREFIX = "whsec_";

  private static final int BYTES = 32;

  static SigningSecret random() {
    return new SigningSecret(
        PREFIX + Base64.getEncoder().encodeToString(Tokens.randomBytes(BYTES)));
  }

  /** One entry of the {@code webhook-signature} header. */
  String sign(String messageId, long timestamp, String body) {
    byte[] key = Base64.getDecoder().decode(text.substring(PREFIX.length()));
    byte[] signature =
        new HmacUtils(HmacAlgorithms.HMAC_SHA_256, key)
            .hmac(messageId + "." + timestamp + "." + body);
    return "v1," + Base64.getEncoder().encodeToString(signature);
  }

  @Override
  public String toString() {
    return PREFIX + "(hidden)";
  }
}
