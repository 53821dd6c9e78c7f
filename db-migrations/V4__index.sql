-- Two operators' consent that a day's fixing, if it cannot be estimated, reuse the last weights.
create table weight_reuses (
  date date primary key
);

-- A fixing with its basket, and what it takes to compute it again: the version of the market that
-- it read, its settings, and the fixing before it.
create table fixings (
  date           date primary key,
  previous_date  date unique references fixings check (previous_date < date),
  price          numeric     not null check (price > 0),
  observed_at    timestamptz not null,
  anchor         text        not null check (anchor in ('inverse-variance', 'equal')),
  window_days    integer     not null,
  weights_date   date        not null check (weights_date <= date),
  fair_values    text[]      not null,
  missing_weight numeric     not null,
  market_version bigint      not null,
  inputs_hash    text        not null,
  members        integer     not null,
  symbols        text[]      not null check (cardinality(symbols) = members),
  weights        float8[]    not null check (cardinality(weights) = members),
  closes         float8[]    not null check (cardinality(closes) = members),
  close_dates    date[]      not null check (cardinality(close_dates) = members)
);

-- With previous_date unique, one base date makes the fixings a single chain that cannot fork.
create unique index fixings_one_base on fixings ((true)) where previous_date is null;

create trigger append_only before update or delete or truncate on fixings
  for each statement execute function refuse_change();
create trigger append_only before update or delete or truncate on weight_reuses
  for each statement execute function refuse_change();

-- The intraday prices since the last fixing, a row for each date at the exchange, with the value
-- that they give (null while all are held). It is rewritten many times a second and no money
-- depends on it, so it stays out of the write-ahead log: after a crash the next snapshot refills it.
create unlogged table live_boards (
  fixing_date  date not null,
  trade_date   date not null,
  price        numeric,
  observed_at  timestamptz,
  fresh_weight numeric,
  symbols      text[]   not null,
  prices       float8[] not null,
  epoch_micros bigint[] not null,
  sources      text[]   not null,
  statuses     text[]   not null,
  primary key (fixing_date, trade_date)
);
