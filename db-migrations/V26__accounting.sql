-- The ledger's entries that no day's journal has taken yet. Neither an entry's time nor its id
-- says which day it falls in: entries are booked late, and commit out of the order of their ids.
create table journal_queue (
  entry bigint not null,
  kind  text not null
);

create function journal_enqueue() returns trigger language plpgsql as $$
begin
  insert into journal_queue select id, kind from entered;
  return null;
end $$;

create trigger enqueue after insert on ledger_entry referencing new table as entered
  for each statement execute function journal_enqueue();

-- Empties the queue, and sums what its entries moved. Only the market's books keep their purpose,
-- which sets suspense apart. A plan may be cached from when the ledger was small, hence no scans.
create function journal_dequeue()
returns table (kind text, before_redemptions boolean, book text, purpose text, asset text, amount numeric)
language sql set enable_seqscan = off set jit = off as $$
  with taken as (delete from journal_queue returning *)
  select t.kind,
         coalesce(t.entry < (select min(r.entry) from taken r where r.kind = 'redemption-settled'), true),
         p.book, case p.book when 'market' then p.purpose else '' end, p.asset, sum(p.amount)
  from taken t, lateral (select * from ledger_posting where entry = t.entry offset 0) p
  group by 1, 2, 3, 4, 5
$$;

-- A trading day that is in the books, with the two parts of the pool valued in coins.
create table journal_day (
  date           date primary key,
  opening        boolean not null,
  basket_coins   numeric not null,
  dividend_coins numeric not null,
  supply         numeric not null
);

-- In dollars. A debit is positive.
create table journal_line (
  date     date not null,
  activity text not null,
  account  text not null,
  amount   numeric not null check (amount <> 0 and min_scale(amount) <= 2),
  primary key (date, activity, account)
);

create table surplus_cause (
  date  date not null,
  cause text not null,
  coins numeric not null,
  primary key (date, cause)
);

-- One row: the quantities that the last day ended with.
create table journal_positions (
  single     boolean primary key default true check (single),
  segments   text[] not null,
  assets     text[] not null,
  quantities numeric[] not null
);

-- A month that two people have closed, with its reserve report as it then stood.
create table closed_month (
  month  text primary key,
  report text not null
);

create trigger append_only before update or delete or truncate on journal_day
  for each statement execute function refuse_change();
create trigger append_only before update or delete or truncate on journal_line
  for each statement execute function refuse_change();
create trigger append_only before update or delete or truncate on surplus_cause
  for each statement execute function refuse_change();
create trigger append_only before update or delete or truncate on closed_month
  for each statement execute function refuse_change();
