-- An instrument's terms are those of its latest row. One without a row is a stock, quoted in dollars.
create table instrument_terms (
  id          bigint  generated always as identity primary key,
  version     bigint  not null references market_versions,
  instrument  integer not null references instruments,
  asset_class text    not null,
  currency    text    not null,
  exchange    text
);
create trigger append_only before update or delete or truncate on instrument_terms
  for each statement execute function refuse_change();

-- The budgets that a fixing used, as CLASS=SHARE,..., and those toward which they move from a date on.
alter table fixings
  add budgets        text not null default '',
  add target_budgets text not null default '',
  add target_from    date;

-- A currency's code looks like a ticker, so a check on the asset can no longer keep a replica of
-- 0.1.0 from booking tickers. A column that it does not know keeps it from booking at all.
alter table ledger_posting drop constraint asset_is_a_code;
alter table ledger_entry add by_asset_code boolean not null default true;
alter table ledger_entry alter by_asset_code drop default;

-- The currency in which a cash redemption is paid; the dollar if null.
alter table issuance_order add currency text;
