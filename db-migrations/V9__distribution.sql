-- One row for each rebalancing date, even if nothing was shared. Amounts are in coins.
create table distribution (
  date         date primary key,
  period_start timestamptz,
  period_end   timestamptz not null,
  price        numeric not null,
  collateral   numeric not null,
  supply       numeric not null,
  unshared     numeric not null,
  target_cover numeric not null,
  outcome      text not null,
  shared       numeric not null,
  portfolio    numeric not null check (portfolio >= 0),
  holders      numeric not null check (holders >= 0),
  operator     numeric not null check (operator >= 0),
  coin_seconds numeric not null,
  holder_count int not null,
  check (portfolio + holders + operator = shared)
);

create table payout (
  serial       bigint generated always as identity primary key,
  date         date not null,
  account      text collate "C" not null,
  coin_seconds numeric not null check (coin_seconds > 0),
  coins        numeric not null check (coins > 0),
  unique (account, date)
);
create index on payout (date, serial);

create trigger append_only before update or delete or truncate on distribution
  for each statement execute function refuse_change();
create trigger append_only before update or delete or truncate on payout
  for each statement execute function refuse_change();
