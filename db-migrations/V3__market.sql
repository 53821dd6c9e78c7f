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
