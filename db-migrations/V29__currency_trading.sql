-- An order is for an instrument's shares or for a currency, always against dollars.
alter table broker_order
  alter instrument drop not null,
  add currency text,
  add check (num_nonnulls(instrument, currency) = 1);

alter table trading_progress
  add purchases_due boolean not null default false,
  add reweight_due  boolean not null default false;

-- The cash redemptions whose dollars are to become another currency.
create table redemption_purchase (
  account       text not null,
  redemption    text not null,
  currency      text not null,
  -- Its part in the latest order for that currency.
  dollars       numeric not null check (dollars >= 0),
  days_unfilled int not null,
  primary key (account, redemption)
);

call start_off('portfolio.cut-back', 'off',
  'At 1.25, the dividend part is sold down between rebalances once it is a quarter over its share.');
