-- When an entry counts as made for corporate actions, where that is earlier than its own time.
alter table ledger_entry add entitled_from timestamptz;

alter table deposit
  add status      text not null default 'credited'
                  check (status in ('pending', 'credited', 'rejected', 'reversed')),
  add value_date  date,
  add dollars     numeric,
  add approval_id text references approval,
  drop constraint deposit_reference_key;
alter table deposit alter status drop default;
-- A wrong deposit gives up its reference, so that the right one can be entered.
create unique index deposit_reference on deposit (reference) where status in ('pending', 'credited');
create index on deposit (reference);
create index deposit_unapproved on deposit (confirmed_at) where approval_id is null;

alter table withdrawal add reversed boolean not null default false;

create table claim (
  id          text primary key,
  serial      bigint generated always as identity unique,
  account     text not null references account,
  reference   text not null,
  dollars     numeric not null check (dollars > 0),
  outstanding numeric not null check (outstanding between 0 and dollars),
  raised_at   timestamptz not null
);
create index on claim (account, serial);

call start_off('custody.account-deposit-limit', 'off',
               'Set it, for example to 1000000, so that a large deposit needs a second person.');
call start_off('custody.total-deposit-limit', 'off',
               'Set it, for example to 10000000, so that deposits to many accounts need one too.');
