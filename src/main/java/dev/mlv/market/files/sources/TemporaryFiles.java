package dev.mlv.market.files.sources;

import dev.mlv.market.InputFile;
import dev.mlv.market.files.errors.ReadLimits;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.io.IOUtils;

/** Temporary copies of uploads and of what archives hold, and the count of all bytes unpacked. */
final class TemporaryFiles implements AutoCloseable {
  static final int BUFFER_BYTES = 1 << 16;

  private final List<Path> copies = new ArrayList<>();
  private long unpackedBytes;
  private long copiedBytes;

  void count(String name, long bytes) {
    checkSize(name, bytes);
    unpackedBytes += bytes;
  }

  void checkSize(String name, long bytes) {
    if (unpackedBytes + bytes > ReadLimits.UNPACKED_BYTES_MAX) {
      throw ReadLimits.tooManyBytes(name);
    }
  }

  /**
   * Measures the stream without storing it, so that one that is too long never reaches the disk.
   */
  void checkSize(String name, InputFile.Opener opener) throws IOException {
    transfer(name, opener, OutputStream.nullOutputStream());
  }

  Path copy(String name, InputFile.Opener opener) throws IOException {
    Path copy = newFile();
    try (OutputStream out = Files.newOutputStream(copy)) {
      countCopy(name, transfer(name, opener, out));
    }
    return copy;
  }

  Path copy(String name, ZipFile zip, ZipEntry entry) throws IOException {
    Path copy = newFile();
    try (OutputStream out = Files.newOutputStream(copy)) {
      countCopy(name, extract(name, zip, entry, out));
    }
    return copy;
  }

  /** Checks the entry's checksum, which {@link ZipFile} does not, and returns its true size. */
  long extract(String name, ZipFile zip, ZipEntry entry, OutputStream out) throws IOException {
    var checked = new CheckedOutputStream(out, new CRC32());
    long size = transfer(name, () -> zip.getInputStream(entry), checked);
    if (checked.getChecksum().getValue() != entry.getCrc()) {
      throw new ZipException("its checksum is wrong");
    }
    return size;
  }

  @Override
  public void close() {
    try {
      for (Path copy : copies) {
        Files.deleteIfExists(copy);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * The limit on disk is doubled, because an uploaded archive is copied as well as its contents.
   */
  private void countCopy(String name, long bytes) {
    copiedBytes += bytes;
    if (copiedBytes > 2 * ReadLimits.UNPACKED_BYTES_MAX) {
      throw ReadLimits.tooManyBytes(name);
    }
  }

  private long transfer(String name, InputFile.Opener opener, OutputStream out) throws IOException {
    long allowed = ReadLimits.UNPACKED_BYTES_MAX - unpackedBytes;
    try (InputStream in = opener.open()) {
      long size = IOUtils.copyLarge(in, out, 0, allowed + 1, new byte[BUFFER_BYTES]);
      checkSize(name, size);
      return size;
    }
  }

  private Path newFile() throws IOException {
    Path file = Files.createTempFile("mlv-", ".part");
    copies.add(file);
    return file;
  }
}
