-- The trading day of the latest fill. It is unknown for orders that were filled before the upgrade.
alter table broker_order add filled_on date;

-- Manual fills that wait for a second person. Their orders stay open, and are off the sheet.
create table held_fill (
  order_id text collate "C" primary key references broker_order (id),
  approval text not null references approval,
  quantity numeric not null,
  amount   numeric not null
);

-- How far the fills that one person booked alone were from the close, in dollars for each day.
create table fill_deviation (
  date    date primary key,
  dollars numeric not null check (dollars >= 0)
);

call start_off('broker.fill-tolerance', 'off',
  'At 0.02, a manual fill that is over 2% from the close waits for a second person.');
call start_off('broker.fill-allowance', 'off',
  'At 0.001, manual fills wait for a second person once their distances from the close add up to 0.1% of the collateral in 30 days.');
