package dev.mlv.market.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Tells a text file's character set from its bytes. */
final class Encodings {
  static final Charset WINDOWS = Charset.forName("windows-1252");

  private static final int SURVEYED_BYTES_MAX = 16 << 20;
  private static final int HEAD_BYTES = 512;

  private Encodings() {}

  /** Any byte-order mark is left in the text, where it is dropped as padding. */
  static Charset detect(Path file) throws IOException {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(SURVEYED_BYTES_MAX);
    }
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (startsWith(bytes, 0xFF, 0xFE) || isMostlyZero(bytes, 1)) {
      return StandardCharsets.UTF_16LE;
    }
    if (startsWith(bytes, 0xFE, 0xFF) || isMostlyZero(bytes, 0)) {
      return StandardCharsets.UTF_16BE;
    }
    return startsWith(bytes, 0xEF, 0xBB, 0xBF) || isMostlyUtf8(bytes)
        ? StandardCharsets.UTF_8
        : WINDOWS;
  }

  static boolean startsWith(byte[] bytes, int... signature) {
    for (int i = 0; i < signature.length; i++) {
      if (i == bytes.length || bytes[i] != (byte) signature[i]) {
        return false;
      }
    }
    return true;
  }

  /** In UTF-16 every other byte of digits and separators is zero. */
  private static boolean isMostlyZero(byte[] bytes, int parity) {
    int length = Math.min(bytes.length, HEAD_BYTES);
    int zeros = 0;
    for (int i = parity; i < length; i += 2) {
      zeros += bytes[i] == 0 ? 1 : 0;
    }
    return zeros > length / 4;
  }

  /** One stray byte does not make a code page of a file that is otherwise UTF-8. */
  private static boolean isMostlyUtf8(byte[] bytes) {
    String text = new String(bytes, StandardCharsets.UTF_8);
    int balance = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c > 0x7F) {
        balance += c == '\uFFFD' ? -1 : 1;
      }
    }
    return balance >= 0;
  }
}
