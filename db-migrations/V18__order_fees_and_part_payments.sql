-- The fee in force when the order was placed. Orders that are pending now get theirs as the service
-- starts, because the setting may come from the environment.
alter table issuance_order add fee numeric check (fee >= 0 and fee < 1);

-- What a cash redemption has been paid so far, and in how many payments.
alter table issuance_order
  add paid jsonb not null default '{}',
  add payments integer not null default 0;
update issuance_order set paid = assets, payments = 1 where payout = 'cash' and status = 'settled';
