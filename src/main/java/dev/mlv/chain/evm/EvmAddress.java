package dev.mlv.chain.evm;

import dev.mlv.common.Fields;
import dev.mlv.common.Refusal;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.web3j.crypto.Keys;

/** Addresses are stored and compared in lower case, and shown with their EIP-55 checksum. */
public final class EvmAddress {
  public static final String ZERO = "0x" + "0".repeat(40);

  private static final Pattern FORM = Pattern.compile("0x[0-9a-fA-F]{40}");

  private EvmAddress() {}

  public static String parse(String field, @Nullable String value) {
    String text = Fields.required(field, value).strip();
    if (!FORM.matcher(text).matches()) {
      throw Refusal.invalid(field, "must be 0x followed by 40 hexadecimal digits.");
    }
    String address = text.toLowerCase(Locale.ROOT);
    boolean oneCase =
        text.equals(address) || text.equals("0x" + text.substring(2).toUpperCase(Locale.ROOT));
    if (!oneCase && !text.equals(show(address))) {
      throw Refusal.invalid(field, "fails its EIP-55 checksum, so it is probably mistyped.");
    }
    if (address.equals(ZERO)) {
      throw Refusal.invalid(field, "must not be the zero address.");
    }
    return address;
  }

  public static String show(String address) {
    return Keys.toChecksumAddress(address);
  }
}
