package dev.mlv.controls;

/** A further test of a setting's new value, against the state of things. Each is a bean. */
public interface SettingCheck<T> {
  Setting<T> setting();

  /** Throws a {@code Refusal} if the value cannot be used now. */
  void check(T value);
}
