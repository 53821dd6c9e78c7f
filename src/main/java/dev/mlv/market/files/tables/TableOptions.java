package dev.mlv.market.files.tables;

import dev.mlv.common.Coded;
import dev.mlv.market.ReadOption;
import dev.mlv.market.ReadOptions;
import java.nio.charset.Charset;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** The read options that apply to one table. Each is null if the user did not give it. */
public record TableOptions(ReadOptions options, String file) {
  public @Nullable String text(ReadOption option) {
    return options.find(option, file).orElse(null);
  }

  public <E extends Enum<E> & Coded> @Nullable E choice(ReadOption option, Class<E> type) {
    return options.find(option, file).map(code -> Coded.parse(type, code)).orElse(null);
  }

  public @Nullable Charset encoding() {
    return options.find(ReadOption.ENCODING, file).map(Charset::forName).orElse(null);
  }

  @Nullable ZoneId zone() {
    return options.find(ReadOption.TIME_ZONE, file).map(ZoneId::of).orElse(null);
  }
}
