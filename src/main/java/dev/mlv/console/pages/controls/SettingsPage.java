package dev.mlv.console.pages.controls;

import static dev.mlv.access.Role.ADMIN;
import static dev.mlv.access.Role.AUDITOR;

import dev.mlv.access.Allowed;
import dev.mlv.access.Approval;
import dev.mlv.access.Caller;
import dev.mlv.common.Fields;
import dev.mlv.console.pages.SameAsRoutes;
import dev.mlv.console.ui.Cell;
import dev.mlv.console.ui.Field;
import dev.mlv.console.ui.Form;
import dev.mlv.console.ui.FormResult;
import dev.mlv.console.ui.Links;
import dev.mlv.console.ui.Screen;
import dev.mlv.console.ui.Table;
import dev.mlv.console.ui.Tone;
import dev.mlv.controls.SettingChanges;
import dev.mlv.controls.Switch;
import dev.mlv.controls.Switches;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;

/** The switches, and every other setting that changes while the service runs. */
@Controller
public class SettingsPage {
  private static final String SWITCHES = "/console/switches";

  private record Position(Switch which, boolean on) {}

  private final SettingChanges changes;
  private final Switches switches;

  SettingsPage(SettingChanges changes, Switches switches) {
    this.changes = changes;
    this.switches = switches;
  }

  @Allowed({ADMIN, AUDITOR})
  @SameAsRoutes("GET /v1/settings")
  @GetMapping(Links.SETTINGS)
  Screen page(@RequestParam @Nullable String search) {
    List<Position> positions =
        Arrays.stream(Switch.values())
            .map(which -> new Position(which, switches.isOn(which)))
            .toList();
    String wanted = Objects.requireNonNullElse(search, "").strip().toLowerCase(Locale.ROOT);
    List<SettingChanges.View> settings =
        changes.list().stream()
            .filter(
                setting ->
                    positions.stream()
                        .noneMatch(
                            position -> position.which().setting().name().equals(setting.name())))
            .filter(
                setting ->
                    (setting.name() + " " + setting.description())
                        .toLowerCase(Locale.ROOT)
                        .contains(wanted))
            .toList();
    return new Screen("Settings")
        .about("One administrator can throw a switch. Most other changes need a second.")
        .add(
            Table.of("switches", "Switches", positions)
                .column("Business", position -> Cell.word(position.which()))
                .column("State", position -> Cell.status(position.on() ? "on" : "paused"))
                .forms(position -> List.of(toggle(position.which(), position.on()))))
        .add(
            Table.of("settings", "Settings", settings)
                .filteredBy(Field.text("search", "Search"))
                .column("Name", setting -> Cell.code(setting.name()))
                .column(
                    "Value",
                    setting ->
                        Cell.code(setting.value())
                            .toned(
                                setting.value().equals(setting.standard())
                                    ? Tone.PLAIN
                                    : Tone.WARNING))
                .column("Default", setting -> Cell.code(setting.standard()))
                .minor()
                .column("Meaning", setting -> Cell.prose(setting.description()))
                .forms(setting -> List.of(change(setting)))
                .rowsPerPage(100));
  }

  @Allowed(ADMIN)
  @SameAsRoutes("PUT /v1/settings/{name}")
  @PostMapping(Links.SETTINGS + "/{name}")
  @ResponseBody
  FormResult change(
      Caller caller, @PathVariable String name, @RequestParam(defaultValue = "") String value) {
    Approval approval = changes.change(caller, name, value).approval();
    return approval == null
        ? FormResult.saying(name + " is changed.")
        : FormResult.awaiting(approval);
  }

  @Allowed(ADMIN)
  @SameAsRoutes("PUT /v1/settings/{name}")
  @PostMapping(SWITCHES + "/{code}")
  @ResponseBody
  FormResult toggle(Caller caller, @PathVariable String code, @RequestParam boolean on) {
    Switch which = Fields.choice("switch", code, Switch.class);
    switches.set(caller, which, on);
    return FormResult.saying(Cell.word(which).text() + (on ? " are on again." : " are paused."));
  }

  /** It names the state to go to, so that two operators who both pause do not resume. */
  public static Form toggle(Switch which, boolean isOn) {
    Form form =
        Form.of(isOn ? "Pause" : "Resume", Links.below(SWITCHES, which.code()))
            .with(Field.hidden("on", Boolean.toString(!isOn)));
    return isOn
        ? form.titled("Pause " + which.code() + "?")
            .saying(
                "New "
                    + which.code()
                    + " are refused at once, and those that wait are not carried out.")
            .dangerous()
        : form.titled("Resume " + which.code() + "?")
            .saying(
                "New "
                    + which.code()
                    + " are accepted at once, and those that wait are carried out.");
  }

  private static Form change(SettingChanges.View setting) {
    return Form.of("Change", Links.below(Links.SETTINGS, setting.name()))
        .titled("Change " + setting.name())
        .saying(
            setting.description()
                + (setting.needsApproval()
                    ? " Another administrator must approve."
                    : " The change takes effect at once."))
        .with(Field.text("value", "Value").value(setting.value()));
  }
}
