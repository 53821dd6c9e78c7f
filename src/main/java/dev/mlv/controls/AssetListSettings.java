package dev.mlv.controls;

/** Lets a setting that lists assets keep meaning the same ones when their symbols change. */
public interface AssetListSettings {
  /** The list to store: each known symbol is replaced by its asset's permanent code. */
  String toStored(String typed);

  /** The list to show: each code is replaced by today's label. */
  String toShown(String stored);
}
