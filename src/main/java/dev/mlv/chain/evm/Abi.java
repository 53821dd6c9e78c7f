package dev.mlv.chain.evm;

import dev.mlv.common.Failure;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.web3j.utils.Numeric;

/** Reads the 32-byte words in which contracts return values and log events. */
public final class Abi {
  private static final int WORD_BYTES = 32;
  private static final int ADDRESS_BYTES = 20;
  private static final int TEXT_LENGTH_MAX = 200;

  private final byte[] bytes;

  public Abi(String hex) {
    bytes = Numeric.hexStringToByteArray(hex);
  }

  public BigInteger unsigned(int word) {
    return new BigInteger(1, bytes, offset(word), WORD_BYTES);
  }

  public BigInteger signed(int word) {
    return new BigInteger(bytes, offset(word), WORD_BYTES);
  }

  public String address(int word) {
    return Numeric.toHexString(
        bytes, offset(word) + WORD_BYTES - ADDRESS_BYTES, ADDRESS_BYTES, true);
  }

  /** A Solidity string, made {@linkplain #printable printable}. */
  public String text(int word) {
    int lengthWord = unsigned(word).intValue() / WORD_BYTES;
    int start = offset(lengthWord) + WORD_BYTES;
    int length = unsigned(lengthWord).min(BigInteger.valueOf(bytes.length - start)).intValue();
    return printable(new String(bytes, start, length, StandardCharsets.UTF_8));
  }

  /**
   * Anyone can put any bytes in a string on a chain. Postgres refuses NUL, and a line break could
   * forge a line in our log.
   */
  static String printable(String text) {
    StringBuilder safe = new StringBuilder();
    text.codePoints()
        .limit(TEXT_LENGTH_MAX)
        .forEach(c -> safe.appendCodePoint(Character.isISOControl(c) ? '?' : c));
    return safe.toString();
  }

  static List<String> describe(String hex, List<String> types) {
    Abi words = new Abi(hex);
    return IntStream.range(0, types.size()).mapToObj(i -> words.describe(i, types.get(i))).toList();
  }

  private String describe(int word, String type) {
    return switch (type) {
      case "address" -> address(word);
      case "string" -> text(word);
      case "bytes32" -> Numeric.toHexString(bytes, offset(word), WORD_BYTES, true);
      default -> (type.startsWith("int") ? signed(word) : unsigned(word)).toString();
    };
  }

  private int offset(int word) {
    if (word < 0 || word >= bytes.length / WORD_BYTES) {
      throw new Failure("A contract's reply is too short; is its address right for this chain?");
    }
    return word * WORD_BYTES;
  }
}
