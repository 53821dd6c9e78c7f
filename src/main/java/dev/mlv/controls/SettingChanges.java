package dev.mlv.controls;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.mlv.access.Approvable;
import dev.mlv.access.Approval;
import dev.mlv.access.Approvals;
import dev.mlv.access.Audit;
import dev.mlv.access.Caller;
import dev.mlv.common.Fields;
import dev.mlv.common.Refusal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Lists and changes run-time settings, through a second person where a setting needs one. */
@Service
public class SettingChanges
    implements Approvable<SettingChanges.Change>, SmartInitializingSingleton {
  private static final int VALUE_LENGTH_MAX = 10_000;

  /** What awaits approval. */
  public record Change(String name, String value) {}

  /** A setting as an operator sees it. */
  public record View(
      String name, String value, String standard, String description, boolean needsApproval) {}

  /** The setting as it now stands, and the approval that the change awaits, if any. */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record Outcome(View setting, @Nullable Approval approval) {}

  private final ObjectProvider<SettingGroup> groups;
  private final Settings settings;
  private final Approvals approvals;
  private final Audit audit;
  private final AssetListSettings assetLists;
  private final Alerts alerts;
  private final ObjectProvider<SettingCheck<?>> checks;

  SettingChanges(
      ObjectProvider<SettingGroup> groups,
      Settings settings,
      Approvals approvals,
      Audit audit,
      AssetListSettings assetLists,
      Alerts alerts,
      ObjectProvider<SettingCheck<?>> checks) {
    this.groups = groups;
    this.settings = settings;
    this.approvals = approvals;
    this.audit = audit;
    this.assetLists = assetLists;
    this.alerts = alerts;
    this.checks = checks;
  }

  /** A bad value in the environment stops the start, rather than some later trading day. */
  @Override
  public void afterSingletonsInstantiated() {
    Settings.Snapshot snapshot = settings.snapshot();
    for (Setting<?> setting : all()) {
      try {
        snapshot.get(setting);
      } catch (Refusal refusal) {
        throw Refusal.invalid(
            "The setting mlv." + setting.name() + " is wrong: its " + refusal.getMessage());
      }
    }
  }

  public List<View> list() {
    Settings.Snapshot snapshot = settings.snapshot();
    return all().stream().map(setting -> view(setting, snapshot)).toList();
  }

  @Transactional
  public Outcome change(Caller caller, String name, @Nullable String typed) {
    Setting<?> setting = named(name);
    String value =
        Fields.required("value", typed).isBlank()
            ? ""
            : Fields.text("value", typed, VALUE_LENGTH_MAX);
    Object unused = setting.parser().apply(value);
    checks.stream()
        .filter(check -> check.setting().equals(setting))
        .forEach(check -> run(check, value));
    Change change = new Change(name, setting.listsAssets() ? assetLists.toStored(value) : value);
    Approval approval = null;
    if (setting.needsApproval()) {
      approval = approvals.request(caller, this, change, "Change " + describe(change));
    } else {
      apply(change, caller);
    }
    return new Outcome(view(setting, settings.snapshot()), approval);
  }

  @Override
  public String kind() {
    return "setting";
  }

  @Override
  public Class<Change> type() {
    return Change.class;
  }

  @Override
  public void apply(Change change, Caller approver) {
    audit.record(approver, "setting.changed", change.name(), describe(change));
    settings.store(change.name(), change.value());
    alerts.clear(ControlAlert.LIMIT_RECOMMENDED, change.name());
  }

  /**
   * Sets the value with which a coin starts. It needs no approval, since nothing has been issued
   * yet.
   */
  @Transactional
  public void initialise(Setting<?> setting, String value) {
    apply(new Change(setting.name(), value), Caller.SYSTEM);
  }

  private static <T> void run(SettingCheck<T> check, String value) {
    check.check(check.setting().parser().apply(value));
  }

  private String describe(Change change) {
    Setting<?> setting = named(change.name());
    String old = shown(setting, settings.snapshot().text(setting));
    return "%s from '%s' to '%s'".formatted(change.name(), old, shown(setting, change.value()));
  }

  private Setting<?> named(String name) {
    return all().stream()
        .filter(s -> s.name().equals(name))
        .findFirst()
        .orElseThrow(() -> Refusal.notFound("such setting"));
  }

  private List<Setting<?>> all() {
    List<Setting<?>> all = new ArrayList<>();
    groups.forEach(group -> all.addAll(group.settings()));
    all.sort(Comparator.comparing(Setting::name));
    return all;
  }

  private String shown(Setting<?> setting, String stored) {
    return setting.listsAssets() ? assetLists.toShown(stored) : stored;
  }

  private View view(Setting<?> setting, Settings.Snapshot snapshot) {
    return new View(
        setting.name(),
        shown(setting, snapshot.text(setting)),
        setting.standard(),
        setting.description(),
        setting.needsApproval());
  }
}
