-- One row, written by init: the first trading day, on which the coin costs 1.
create table cycle_base (
  single boolean primary key default true check (single),
  date   date not null
);

-- A step is marked done in the transaction that holds its effects, so it takes effect once.
create table cycle_step (
  date       date not null,
  step       text not null,
  status     text not null check (status in ('done', 'waiting', 'failed')),
  attempts   int not null,
  detail     text,
  updated_at timestamptz not null,
  primary key (date, step)
);
