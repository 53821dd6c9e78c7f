-- The market is a log of numbered changes. Reading it up to a version gives exactly what was known
-- then, so a correction never disturbs the inputs of a published fixing.
create table market_versions (
  version     bigint generated always as identity primary key,
  reason      text        not null,
  recorded_at timestamptz not null
);

-- An instrument keeps its id for life. The symbol is its first; later ones are corporate actions.
create table instruments (
  id      integer primary key,
  version bigint  not null references market_versions,
  symbol  text    not null
);
create index on instruments (version);

-- A change holds from its date on, and replaces whatever was recorded earlier for those dates.
create table membership_changes (
  id         bigint generated always as identity primary key,
  version    bigint  not null references market_versions,
  instrument integer not null references instruments,
  date       date    not null,
  member     boolean not null
);
create index on membership_changes (version);

-- Raw closes, a row for many instruments on one day: the unit in which they arrive and are read.
-- A double gives back any decimal of up to 15 digits exactly. NaN takes a close away.
create table close_batches (
  id          bigint generated always as identity primary key,
  version     bigint    not null references market_versions,
  date        date      not null,
  kind        text      not null check (kind in ('own', 'fair-value', 'held')),
  instruments integer[] not null,
  closes      float8[]  not null,
  check (cardinality(instruments) = cardinality(closes))
);
-- Prices hardly compress, and trying would take most of an import's time.
alter table close_batches alter closes set storage external, alter instruments set storage external;
create index on close_batches (version);

-- Every version of every close, a row each, for people with a SQL prompt.
create view close_versions as
select b.date, i.symbol, c.close, b.kind, b.version
from close_batches b
cross join unnest(b.instruments, b.closes) as c (instrument, close)
join instruments i on i.id = c.instrument;

create table corporate_actions (
  id         bigint  primary key,
  version    bigint  not null references market_versions,
  instrument integer not null references instruments,
  source     text    not null,
  kind       text    not null,
  symbol     text    not null,
  ex_date    date    not null,
  cash       numeric check (cash >= 0),
  new_shares numeric check (new_shares > 0),
  old_shares numeric check (old_shares > 0),
  new_symbol text
);
create index on corporate_actions (version);

create table withdrawn_actions (
  action  bigint primary key references corporate_actions,
  version bigint not null references market_versions
);

-- A null closing time means that the exchange is shut.
create table calendar_amendments (
  id        bigint generated always as identity primary key,
  version   bigint not null references market_versions,
  date      date   not null,
  closes_at time
);

do $$
declare
  log text;
begin
  foreach log in array array['market_versions', 'instruments', 'membership_changes',
    'close_batches', 'corporate_actions', 'withdrawn_actions', 'calendar_amendments']
  loop
    execute format('create trigger append_only before update or delete or truncate on %I
      for each statement execute function refuse_change()', log);
  end loop;
end $$;

-- The tables below are the desk on which closes are checked before they enter the log.

-- What each source last said that a close was.
create table close_reports (
  serial      bigint generated always as identity,
  date        date        not null,
  instrument  integer     not null references instruments,
  source      text        not null,
  close       float8      not null check (close > 0 and close < 'infinity'),
  rejected    boolean     not null default false,
  received_at timestamptz not null,
  primary key (date, instrument, source)
);

-- Sources that have no more to send for a day, though some member may lack a close.
create table finished_sources (
  date   date not null,
  source text not null,
  primary key (date, source)
);

create table held_prices (
  id         bigint generated always as identity primary key,
  date       date        not null,
  instrument integer     not null references instruments,
  reason     text        not null,
  detail     text        not null,
  status     text        not null check (status in ('held', 'released', 'rejected', 'resolved')),
  held_at    timestamptz not null,
  decided_by text
);
create unique index on held_prices (date, instrument) where status = 'held';

create table fair_values (
  id           bigint generated always as identity primary key,
  instrument   integer not null references instruments,
  symbol       text    not null,
  from_date    date    not null,
  through_date date    not null check (through_date >= from_date),
  price        numeric not null check (price > 0),
  reason       text    not null
);
create trigger append_only before update or delete or truncate on fair_values
  for each statement execute function refuse_change();

-- Providers repeat themselves at every poll; an operator is told each thing once.
create table market_notices (digest text primary key);

create table backfills (
  id           bigint generated always as identity primary key,
  provider     text    not null,
  symbols      text[]  not null,
  from_date    date    not null,
  through_date date    not null,
  status       text    not null check (status in ('running', 'done', 'failed')),
  symbols_done integer not null default 0,
  closes       bigint  not null default 0,
  failures     integer not null default 0,
  warnings     text[]  not null default '{}',
  fault        text
);
