package dev.mlv.chain.evm;

import dev.mlv.common.Failure;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A server's refusal of a call. Nodes agree on the wording of these, but not on the codes. */
public final class RpcError extends Failure {
  private static final long serialVersionUID = 1L;
  private static final Pattern REVERT_DATA = Pattern.compile("0x[0-9a-fA-F]{8,}");

  private final String text;
  private final String data;

  RpcError(String server, String method, String text, @Nullable String data) {
    super(server + " refused " + method + ": " + Abi.printable(text));
    this.text = text.toLowerCase(Locale.ROOT);
    this.data = Objects.requireNonNullElse(data, "");
  }

  public boolean mentions(String lowerCasePhrase) {
    return text.contains(lowerCasePhrase);
  }

  /** Present if it was the contract that refused, and not the node. */
  public Optional<Revert> revert() {
    if (!mentions("revert")) {
      return Optional.empty();
    }
    Matcher hex = REVERT_DATA.matcher(data);
    return Optional.of(Revert.decode(hex.find() ? hex.group() : "0x"));
  }
}
