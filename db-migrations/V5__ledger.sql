create table ledger_entry (
  id        bigint generated always as identity primary key,
  kind      text not null,
  reference text not null,
  at        timestamptz not null,
  unique (reference, kind)
);
create index on ledger_entry (at);

create table ledger_posting (
  entry   bigint not null,
  line    int not null check (line >= 1),
  book    text not null check (book in ('client', 'held', 'selling', 'basket', 'dividend', 'chain',
                                        'parked', 'custody', 'market', 'issued')),
  owner   text not null,
  purpose text not null,
  asset   text not null,
  amount  numeric not null check (amount <> 0 and abs(amount) < 1e60),
  check (min_scale(amount) <= case asset when 'USD' then 2 when 'MLV' then 18 else 9 end),
  primary key (entry, line)
);
create index ledger_posting_statement on ledger_posting (owner, entry, line) where book = 'client';

-- The sum of each book's postings, so that reading a balance costs the same however long its
-- history. A balance of zero has no row.
create table ledger_balance (
  book    text collate "C" not null,
  owner   text collate "C" not null,
  purpose text collate "C" not null,
  asset   text collate "C" not null,
  amount  numeric not null,
  primary key (book, owner, purpose, asset)
) with (fillfactor = 70);

-- An entry's postings arrive in one statement, numbered from 1. The primary key then keeps anyone
-- from adding to it later. Plans here are cached from when the tables were small, hence no scans.
create function ledger_apply() returns trigger language plpgsql
set enable_seqscan = off set jit = off as $$
declare
  fault text;
  emptied tid[];
begin
  select format('entry %s does not sum to zero in %s', entry, asset) into fault
  from posted group by entry, asset having sum(amount) <> 0 limit 1;
  if fault is null then
    select format('entry %s is unknown or already complete', entry) into fault
    from posted group by entry
    having min(line) <> 1 or (select e.id from ledger_entry e where e.id = entry) is null limit 1;
  end if;
  if fault is not null then
    raise exception '%', fault using errcode = 'check_violation';
  end if;

  -- Rows are locked in key order, so that two entries cannot deadlock.
  with changed as (
    insert into ledger_balance as b
    select book, owner, purpose, asset, sum(amount) from posted group by 1, 2, 3, 4 order by 1, 2, 3, 4
    on conflict (book, owner, purpose, asset) do update set amount = b.amount + excluded.amount
    returning b.ctid as row, b.book, b.asset, b.amount)
  select min(format('The %s balance of %s is short by %s.', book, asset, trim_scale(-amount)))
           filter (where amount < 0 and book not in ('custody', 'market', 'issued')),
         array_agg(row) filter (where amount = 0)
  into fault, emptied from changed;
  if fault is not null then
    raise exception '%', fault using errcode = 'ML001';
  end if;

  if emptied is not null then
    delete from ledger_balance where ctid = any (emptied);
  end if;
  return null;
end $$;

create trigger apply after insert on ledger_posting referencing new table as posted
  for each statement execute function ledger_apply();
create trigger append_only before update or delete or truncate on ledger_entry
  for each statement execute function refuse_change();
create trigger append_only before update or delete or truncate on ledger_posting
  for each statement execute function refuse_change();
create trigger postings_only before insert or update or delete or truncate on ledger_balance
  for each statement when (pg_trigger_depth() = 0) execute function refuse_change();
