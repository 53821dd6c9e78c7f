-- What each period earned and has not been paid yet, in coins. Each distribution replaces the rows.
create table held_return (
  period_end   timestamptz primary key,
  period_start timestamptz,
  coins        numeric not null check (coins > 0)
);

-- JSON. A distribution from before the upgrade has none, nor has a payout for a single period.
alter table distribution add periods text;
alter table payout add periods text;

-- Assigns a return that is carried forward to the periods that earned it. Think of all return to
-- date as a stack: each period adds to the top, losses take from the top, payouts from the bottom.
with totals as (
  select period_end,
         unshared - shared + sum(shared) over (order by date) as earned,
         sum(shared) over () as paid
  from distribution where outcome <> 'unpriced'),
tops as (
  select period_end, paid, min(earned) over (order by period_end desc) as top from totals),
periods as (
  select period_end,
         lag(period_end) over in_order as period_start,
         top - greatest(lag(top) over in_order, paid) as coins
  from tops window in_order as (order by period_end))
insert into held_return select * from periods where coins > 0;
