package dev.mlv.controls;

import java.util.List;

/** A bean through which a capability offers its run-time settings to operators. */
public interface SettingGroup {
  List<Setting<?>> settings();
}
