package dev.mlv.common;

import java.util.List;

/** One check that {@code verify} runs. It reads what is stored and changes nothing. */
public interface Verifier {
  Verdict verify();

  /**
   * What a check found.
   *
   * @param checked what was examined, such as "412 fixings"
   * @param faults a sentence for each difference; empty if the check passed
   */
  record Verdict(String checked, List<String> faults) {
    public Verdict {
      faults = List.copyOf(faults);
    }

    public boolean passed() {
      return faults.isEmpty();
    }
  }
}
