package dev.mlv.market.files.sources;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Tells a text file's character set from its bytes. */
final class Encodings {
  static final Charset WINDOWS = Charset.forName("windows-1252");

  private static final int SURVEYED_BLOCKS_MAX = 2048;
  private static final int BLOCK_CHARS = 8192;
  private static final int HEAD_BYTES = 512;

  private Encodings() {}

  /** Any byte-order mark is left in the text, where it is dropped as padding. */
  static Charset detect(Path file) throws IOException {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(HEAD_BYTES);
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
    return startsWith(bytes, 0xEF, 0xBB, 0xBF) || isMostlyUtf8(file)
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

    int zeros = 0;
    for (int i = parity; i < bytes.length; i += 2) {
      zeros += bytes[i] == 0 ? 1 : 0;
    }
    return zeros > bytes.length / 4;
  }

  /** Counts valid and invalid characters, so that one bad byte does not rule out UTF-8. */
  private static boolean isMostlyUtf8(Path file) throws IOException {
    char[] block = new char[BLOCK_CHARS];
    int balance = 0;
    try (var text = new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8)) {
      int count = 0;
      for (int blocks = 0; blocks < SURVEYED_BLOCKS_MAX && count >= 0; blocks++) {
        count = text.read(block);
        for (int i = 0; i < count; i++) {
          if (block[i] > 0x7F) {
            balance += block[i] == '\uFFFD' ? -1 : 1;
          }
        }
      }
    }
    return balance >= 0;
  }
}
