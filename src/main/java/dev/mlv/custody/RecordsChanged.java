package dev.mlv.custody;

import java.util.List;

/** Published, in the transaction that did it, when records are made or change their status. */
public record RecordsChanged(List<? extends ClientRecord> records) {
  public static RecordsChanged of(ClientRecord changed) {
    return new RecordsChanged(List.of(changed));
  }
}
