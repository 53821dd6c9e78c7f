package dev.mlv.index;

import java.util.Optional;
import org.springframework.stereotype.Service;

/** The coin's value between fixings. */
@Service
public class LiveValues {
  private final FixingStore fixings;

  LiveValues(FixingStore fixings) {
    this.fixings = fixings;
  }

  /** Empty before the first fixing. */
  public Optional<LiveValue> current() {
    return fixings.last(null).map(LiveValue::of);
  }
}
