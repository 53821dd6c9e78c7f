package dev.mlv.chain.local;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.web3j.utils.Numeric;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.json.JsonMapper;

/**
 * The two copies of a local chain. anvil writes {@code state.json} in place as it stops, so a kill
 * can leave that missing, old or cut short. We replace {@code checkpoint.json} atomically.
 */
record StateFiles(Path folder) {
  Path state() {
    return folder.resolve("state.json");
  }

  /** Leaves the newest whole copy where anvil will load it, or nothing if there is none. */
  void recover() throws IOException {
    boolean stateIsNewest =
        !Files.exists(checkpoint())
            || (Files.exists(state())
                && Files.getLastModifiedTime(state())
                        .compareTo(Files.getLastModifiedTime(checkpoint()))
                    >= 0);
    if (stateIsNewest && isWhole(state())) {
      return;
    }
    if (isWhole(checkpoint())) {
      Files.copy(checkpoint(), state(), REPLACE_EXISTING);
    } else if (!isWhole(state())) {
      Files.deleteIfExists(state());
    }
  }

  /** Stores what {@code anvil_dumpState} returned. */
  void saveCheckpoint(String gzippedHex) throws IOException {
    Path partial = folder.resolve("checkpoint.partial");
    byte[] gzipped = Numeric.hexStringToByteArray(gzippedHex);
    try (InputStream json = new GZIPInputStream(new ByteArrayInputStream(gzipped))) {
      Files.copy(json, partial, REPLACE_EXISTING);
    }
    Files.move(partial, checkpoint(), ATOMIC_MOVE);
  }

  private Path checkpoint() {
    return folder.resolve("checkpoint.json");
  }

  private static boolean isWhole(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (JsonParser parser = JsonMapper.shared().createParser(file)) {
      return parser.nextToken() == JsonToken.START_OBJECT
          && parser.skipChildren().nextToken() == null;
    } catch (JacksonException e) {
      return false;
    }
  }
}
