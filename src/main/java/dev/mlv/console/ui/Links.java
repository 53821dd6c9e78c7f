package dev.mlv.console.ui;

import java.nio.charset.StandardCharsets;
import org.springframework.web.util.UriUtils;

/** The addresses of the console's pages. */
public final class Links {
  public static final String OVERVIEW = "/console";
  public static final String APPROVALS = "/console/approvals";
  public static final String ALERTS = "/console/alerts";
  public static final String DAYS = "/console/days";
  public static final String FIXINGS = "/console/fixings";
  public static final String ASSETS = "/console/assets";
  public static final String COLLATERAL = "/console/collateral";
  public static final String REBALANCES = "/console/rebalances";
  public static final String FILLS = "/console/fills";
  public static final String BREAKS = "/console/breaks";
  public static final String CAPITAL = "/console/capital";
  public static final String CLIENTS = "/console/clients";
  public static final String ORDERS = "/console/orders";
  public static final String RESTATEMENTS = "/console/restatements";
  public static final String TRANSFERS = "/console/transfers";
  public static final String ADDRESSES = "/console/addresses";
  public static final String DEPOSITS = "/console/deposits";
  public static final String WITHDRAWALS = "/console/withdrawals";
  public static final String CASH = "/console/cash";
  public static final String DISTRIBUTIONS = "/console/distributions";
  public static final String TRIAL_BALANCE = "/console/trial-balance";
  public static final String JOURNAL = "/console/journal";
  public static final String INCOME = "/console/income";
  public static final String ATTRIBUTION = "/console/attribution";
  public static final String MONTHS = "/console/months";
  public static final String HELD_PRICES = "/console/held-prices";
  public static final String UPLOAD = "/console/upload";
  public static final String MEMBERS = "/console/members";
  public static final String ACTIONS = "/console/corporate-actions";
  public static final String HELD_DIVIDENDS = "/console/held-dividends";
  public static final String CALENDAR = "/console/calendar";
  public static final String CHAIN = "/console/chain";
  public static final String BURNS = "/console/burns";
  public static final String SETTINGS = "/console/settings";
  public static final String USERS = "/console/users";
  public static final String AUDIT = "/console/audit";
  public static final String OWN_ACCOUNT = "/console/account";

  public static final String PASSWORD = "/console/password";

  private Links() {}

  /** A path below another, from segments that may hold any text. */
  public static String below(String path, Object... segments) {
    StringBuilder link = new StringBuilder(path);
    for (Object segment : segments) {
      link.append('/').append(UriUtils.encode(segment.toString(), StandardCharsets.UTF_8));
    }
    return link.toString();
  }

  /** The link with one more query parameter, unless its value is empty. */
  public static String with(String link, String name, Object value) {
    String text = value.toString();
    if (text.isEmpty()) {
      return link;
    }
    return link
        + (link.contains("?") ? '&' : '?')
        + UriUtils.encode(name, StandardCharsets.UTF_8)
        + '='
        + UriUtils.encode(text, StandardCharsets.UTF_8);
  }
}
