package dev.mlv.console.ui;

import java.util.List;

/** The console's sections and their tabs, less those that the viewer may not open. */
public record Menu(List<Section> sections) {
  /** One page. Pages below its path belong to it. */
  public record Tab(String label, String path) {
    public boolean holds(Viewer viewer) {
      return viewer.path().equals(path)
          || (!path.equals(Links.OVERVIEW) && viewer.path().startsWith(path + "/"));
    }
  }

  /** An entry of the side bar, which opens its first tab. */
  public record Section(String label, List<Tab> tabs) {
    public boolean holds(Viewer viewer) {
      return tabs.stream().anyMatch(tab -> tab.holds(viewer));
    }

    public String path() {
      return tabs.get(0).path();
    }
  }

  private static final List<Section> ALL =
      List.of(
          section(
              "Overview",
              new Tab("Overview", Links.OVERVIEW),
              new Tab("Approvals", Links.APPROVALS),
              new Tab("Alerts", Links.ALERTS),
              new Tab("Trading days", Links.DAYS)),
          section("MLV", new Tab("Fixings", Links.FIXINGS), new Tab("Real values", Links.ASSETS)),
          section(
              "Collateral",
              new Tab("Positions", Links.COLLATERAL),
              new Tab("Rebalances", Links.REBALANCES),
              new Tab("Fills", Links.FILLS),
              new Tab("Breaks", Links.BREAKS),
              new Tab("Capital", Links.CAPITAL)),
          section(
              "Clients",
              new Tab("Clients", Links.CLIENTS),
              new Tab("Orders", Links.ORDERS),
              new Tab("Restatements", Links.RESTATEMENTS),
              new Tab("Transfers", Links.TRANSFERS),
              new Tab("Addresses", Links.ADDRESSES)),
          section(
              "Custody",
              new Tab("Deposits", Links.DEPOSITS),
              new Tab("Withdrawals", Links.WITHDRAWALS),
              new Tab("Cash", Links.CASH)),
          section("Distributions", new Tab("Distributions", Links.DISTRIBUTIONS)),
          section(
              "Accounting",
              new Tab("Trial balance", Links.TRIAL_BALANCE),
              new Tab("Journal", Links.JOURNAL),
              new Tab("Income", Links.INCOME),
              new Tab("Attribution", Links.ATTRIBUTION),
              new Tab("Monthly reports", Links.MONTHS)),
          section(
              "Market data",
              new Tab("Held prices", Links.HELD_PRICES),
              new Tab("Upload", Links.UPLOAD),
              new Tab("Members", Links.MEMBERS),
              new Tab("Corporate actions", Links.ACTIONS),
              new Tab("Held dividends", Links.HELD_DIVIDENDS),
              new Tab("Calendar", Links.CALENDAR)),
          section(
              "Chain",
              new Tab("Chain", Links.CHAIN),
              new Tab("Burns and differences", Links.BURNS)),
          section(
              "Administration",
              new Tab("Settings", Links.SETTINGS),
              new Tab("Users", Links.USERS),
              new Tab("Audit trail", Links.AUDIT)));

  public static Menu of(Viewer viewer) {
    return new Menu(
        ALL.stream()
            .map(
                section ->
                    new Section(
                        section.label(),
                        section.tabs().stream().filter(tab -> viewer.mayOpen(tab.path())).toList()))
            .filter(section -> !section.tabs().isEmpty())
            .toList());
  }

  /** The tabs beside the viewer's page; none if it stands alone. */
  public List<Tab> tabs(Viewer viewer) {
    return sections.stream()
        .filter(section -> section.holds(viewer) && section.tabs().size() > 1)
        .findFirst()
        .map(Section::tabs)
        .orElse(List.of());
  }

  private static Section section(String label, Tab... tabs) {
    return new Section(label, List.of(tabs));
  }
}
