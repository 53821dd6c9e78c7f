-- One row: how far trading has come. It changes only under the pool's lock.
create table trading_progress (
  only_row        boolean primary key default true check (only_row),
  traded_on       date,
  flows_due       boolean not null default false,
  sales_due       boolean not null default false,
  cash_kept       numeric not null default 0,
  actions_through date,
  last_action     bigint not null default 0
);
insert into trading_progress default values;

-- Assets that came into the pool and are not invested yet, as opposed to those that drifted.
create table arrival (asset text primary key);

create table rebalance (
  id         text primary key,
  serial     bigint generated always as identity unique,
  date       date not null,
  scheduled  boolean not null,
  status     text not null check (status in ('proposed', 'approved', 'selling', 'buying',
                                             'completed', 'rejected', 'expired', 'failed')),
  approval   text,
  failure    text,
  summary    text,
  proposal   text,
  allocation text,
  unfilled   numeric
);
create unique index rebalance_once_a_date on rebalance (date) where scheduled;
create unique index rebalance_one_at_a_time on rebalance ((true))
  where status in ('proposed', 'approved', 'selling', 'buying');

-- An order is recorded here before it is sent, and the broker takes each id once.
create table broker_order (
  serial          bigint generated always as identity primary key,
  id              text collate "C" not null unique,
  batch           text collate "C" not null,
  date            date not null,
  source          text not null check (source in ('basket', 'dividend', 'redemptions', 'suspense')),
  symbol          text not null,
  side            text not null check (side in ('buy', 'sell')),
  quantity        numeric not null check (quantity >= 0),
  notional        numeric check (notional > 0),
  price           numeric not null,
  status          text not null check (status in ('waiting', 'sending', 'open', 'filled',
                                                  'expired', 'rejected', 'cancelled')),
  filled_quantity numeric not null default 0,
  filled_amount   numeric not null default 0,
  reason          text
);
create index on broker_order (batch);
create index broker_order_active on broker_order (serial)
  where status in ('waiting', 'sending', 'open');

-- The cash redemptions that share the fills of the latest batch of sales.
create table redemption_sale (
  account    text not null,
  redemption text not null,
  batch      text not null,
  attempts   int not null,
  primary key (account, redemption)
);

create table position_check (
  serial bigint generated always as identity primary key,
  result text not null
);

-- Orders of ours that only the broker has. While there is one, nothing is traded.
create table lost_order (
  id              text primary key,
  symbol          text not null,
  side            text not null check (side in ('buy', 'sell')),
  filled_quantity numeric not null,
  filled_amount   numeric not null
);
