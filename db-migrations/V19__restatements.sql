-- Each valuation that priced mints or redemptions, with the cover that they saw (null while there
-- were no coins), and the version of the market that it was last compared with.
create table priced_day (
  date            date primary key references fixings,
  cover           numeric,
  checked_version bigint
);

create table restatement (
  id          text primary key,
  serial      bigint generated always as identity unique,
  status      text not null check (status in ('open', 'approved', 'settled', 'superseded')),
  found_at    timestamptz not null,
  first_date  date not null,
  last_date   date not null,
  orders      integer not null,
  lost        numeric not null,
  gained      numeric not null,
  to_pay      numeric not null,
  to_recover  numeric not null,
  corrections text[] not null,
  settled_on  date
);
-- Each builds on those that are settled, so two at a time could pay one loss twice.
create unique index restatement_one_outstanding on restatement ((true))
  where status in ('open', 'approved');

-- Amounts are in coins, and a gain is a negative loss.
create table restated_order (
  serial          bigint generated always as identity primary key,
  restatement     text not null references restatement,
  order_id        text not null references issuance_order,
  kind            text not null,
  account         text not null,
  date            date not null,
  coins           numeric not null,
  price           numeric not null,
  corrected_price numeric not null,
  loss            numeric not null,
  unique (restatement, order_id)
);
create index on restated_order (date);

create table restated_account (
  serial      bigint generated always as identity primary key,
  restatement text not null references restatement,
  account     text not null references account,
  loss        numeric not null,
  due         numeric not null,
  paid        numeric,
  unique (restatement, account)
);
