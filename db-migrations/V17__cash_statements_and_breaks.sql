-- The closing balance that a statement gave. Of two for one day, the later upload counts.
create table statement_balance (
  serial       bigint generated always as identity primary key,
  cash_account text not null,
  currency     text not null,
  date         date not null,
  amount       numeric not null,
  uploaded_by  text not null references account,
  uploaded_at  timestamptz not null
);
create index on statement_balance (cash_account, currency, date desc, serial desc);
create trigger append_only before update or delete or truncate on statement_balance
  for each statement execute function refuse_change();

create table cash_item (
  id            text primary key,
  serial        bigint generated always as identity unique,
  cash_account  text not null,
  date          date not null,
  kind          text not null check (kind in ('interest', 'interest-tax', 'fee', 'tax', 'write-off')),
  currency      text not null,
  amount        numeric not null check (amount <> 0),
  operator_part numeric not null,
  description   text not null,
  status        text not null check (status in ('pending', 'booked', 'rejected', 'reversed')),
  approval_id   text references approval
);
create index on cash_item (cash_account, date);

create table cash_transfer (
  id           text primary key,
  serial       bigint generated always as identity unique,
  from_account text not null,
  to_account   text not null check (to_account <> from_account),
  currency     text not null,
  amount       numeric not null check (amount > 0),
  value_date   date not null,
  reference    text not null
);
create trigger append_only before update or delete or truncate on cash_transfer
  for each statement execute function refuse_change();

create table reconciliation_break (
  id          text primary key,
  serial      bigint generated always as identity unique,
  kind        text not null check (kind in ('cash', 'shares')),
  held_at     text not null,
  asset       text not null,
  label       text not null,
  since       date not null,
  date        date not null,
  books       numeric not null,
  statement   numeric not null,
  largest     numeric not null,
  accepted    numeric not null,
  stops_mints boolean not null,
  status      text not null check (status in ('open', 'matched', 'cleared')),
  owner       text references account,
  note        text,
  cleared_on  date
);
create unique index on reconciliation_break (kind, held_at, asset) where status <> 'cleared';
create index on reconciliation_break (serial) where stops_mints;

call start_off('custody.break-limit', 'off',
               'Set it, for example to 100000, so that a large difference with a bank or broker stops mints.');
