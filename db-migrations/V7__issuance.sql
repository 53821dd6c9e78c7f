create table deposit (
  id           text primary key,
  serial       bigint generated always as identity unique,
  account      text not null references account,
  asset        text not null,
  quantity     numeric not null check (quantity > 0),
  reference    text not null unique,
  confirmed_at timestamptz not null
);
create index on deposit (account, serial);

create table withdrawal (
  id           text primary key,
  serial       bigint generated always as identity unique,
  account      text not null references account,
  asset        text not null,
  quantity     numeric not null check (quantity >= 0),
  destination  text not null,
  status       text not null check (status in ('pending', 'settled', 'failed')),
  requested_at timestamptz not null,
  note         text
);
create index on withdrawal (account, serial);

create table transfer (
  id               text primary key,
  serial           bigint generated always as identity unique,
  account          text not null references account,
  coins            numeric not null check (coins > 0),
  to_account       text references account,
  to_address       text,
  status           text not null check (status in ('pending', 'settled', 'failed')),
  requested_at     timestamptz not null,
  transaction_hash text,
  reason           text,
  check ((to_account is null) <> (to_address is null))
);
create index on transfer (account, serial);

-- Mints, redemptions and capital moves. What a pending one holds is in the ledger, under its id.
create table issuance_order (
  id        text primary key,
  serial    bigint generated always as identity unique,
  kind      text not null check (kind in ('mint', 'redemption', 'capital-in', 'capital-out')),
  account   text not null references account,
  status    text not null
            check (status in ('pending', 'selling', 'settled', 'rejected', 'cancelled')),
  placed_at timestamptz not null,
  date      date not null,
  payout    text check (payout in ('in-kind', 'cash')),
  minimum   numeric,
  estimate  numeric not null,
  price     numeric,
  coins     numeric,
  value     numeric,
  assets    jsonb not null,
  reason    text
);
create index on issuance_order (account, serial);
create index on issuance_order (date);
create index issuance_order_open on issuance_order (status, serial)
  where status in ('pending', 'selling');
create index issuance_order_capital on issuance_order (serial)
  where kind in ('capital-in', 'capital-out');

-- The estimated dollars that an account has ordered for one valuation.
create table daily_volume (
  account text not null,
  date    date not null,
  value   numeric not null,
  primary key (account, date)
);
