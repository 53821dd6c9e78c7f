alter table corporate_actions add pay_date date check (pay_date >= ex_date);

-- Receivables join the assets. Every stored line met the narrower rule, so none is read again.
alter table ledger_posting drop constraint asset_is_a_code,
  add constraint asset_is_a_code check (asset in ('USD', 'MLV') or asset like '#%' or asset like '___@%') not valid;

-- The share of a dividend that was withheld, as the setting stood when it was booked.
create table dividend_withholding (
  action bigint  primary key references corporate_actions,
  rate   numeric not null check (rate > 0 and rate <= 1)
);

-- Actions that a provider has delivered after another source did.
create table confirmed_actions (
  action bigint primary key references corporate_actions,
  source text   not null
);

-- Large dividends. One is in the books once it is resolved or released.
create table held_dividends (
  action     bigint primary key references corporate_actions,
  status     text   not null check (status in ('waiting', 'held', 'resolved', 'released', 'rejected')),
  detail     text   not null,
  held_at    timestamptz not null,
  decided_by text
);

call start_off('actions.dividend-max', '0',
               'At 0.1, a dividend of over a tenth of the price is held unless the price falls with it.');
