package dev.mlv.controls;

import dev.mlv.access.Caller;
import java.util.Arrays;
import java.util.List;
import org.springframework.stereotype.Service;

/** Reads the switches, and turns them on and off. */
@Service
public class Switches implements SettingGroup {
  private final Settings settings;
  private final SettingChanges changes;

  Switches(Settings settings, SettingChanges changes) {
    this.settings = settings;
    this.changes = changes;
  }

  public boolean isOn(Switch which) {
    return settings.get(which.setting());
  }

  public void set(Caller caller, Switch which, boolean on) {
    changes.change(caller, which.setting().name(), Boolean.toString(on));
  }

  @Override
  public List<Setting<?>> settings() {
    return Arrays.stream(Switch.values()).<Setting<?>>map(Switch::setting).toList();
  }
}
