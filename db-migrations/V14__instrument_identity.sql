-- Stores each asset as a code that never changes: 'USD', 'MLV', or '#12' for instrument 12.
-- Release 0.1.0 stored tickers, and a ticker can pass from one instrument to another.

-- The ticker under which 0.1.0 booked a line of shares. Statements go on showing it.
alter table ledger_posting add booked_symbol text;
-- The child of a spin-off.
alter table corporate_actions add new_instrument integer references instruments;
-- Null in the rows of 0.1.0, which are read by their symbols.
alter table fixings add instruments integer[];
alter table reserve_report add instruments integer[];
alter table broker_order add instrument integer references instruments;
-- The ticker that a finished withdrawal shows.
alter table withdrawal add label text;
update withdrawal set label = asset;
alter table withdrawal alter label set not null;

-- As before, but an overdraft names its asset in the error's detail.
create or replace function ledger_apply() returns trigger language plpgsql
set enable_seqscan = off set jit = off as $$
declare
  fault text;
  short_asset text;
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
    returning b.ctid as row, b.book, b.asset, b.amount),
  short as (
    select * from changed where amount < 0 and book not in ('custody', 'market', 'issued')
    order by book, asset, amount limit 1)
  select (select format('The %s balance of %s is short by %s.', book, asset, trim_scale(-amount)) from short),
         (select asset from short),
         (select array_agg(row) from changed where amount = 0)
  into fault, short_asset, emptied;
  if fault is not null then
    raise exception '%', fault using errcode = 'ML001', detail = short_asset;
  end if;

  if emptied is not null then
    delete from ledger_balance where ctid = any (emptied);
  end if;
  return null;
end $$;


-- 1. Which instrument bore which ticker, and when.

-- How far corporate actions have reached the books.
create temporary table books on commit drop as
select coalesce(actions_through, (select date from cycle_base), current_date) as today,
       case when actions_through is null then (select max(id) from corporate_actions)
            else last_action end as last_action
from trading_progress;

-- The actions that take a ticker from its instrument.
create temporary table departure on commit drop as
select id, instrument, kind, ex_date, new_symbol,
       ex_date::timestamp at time zone 'America/New_York' as takes_effect,
       ex_date <= today and id <= last_action as booked
from corporate_actions, books
where kind in ('symbol-change', 'cash-merger', 'delisting')
  and id not in (select action from withdrawn_actions);

-- An instrument has a symbol from the date `since` up to, but not including, `until`.
create temporary table naming on commit drop as
select instrument, symbol, since, booked,
       lead(since, 1, 'infinity') over in_turn as until,
       lead(action) over in_turn as next_action,
       (select coalesce(min(ex_date), 'infinity') from departure d
        where d.instrument = n.instrument and kind <> 'symbol-change') as ends
from (select id as instrument, symbol, date '-infinity' as since, 0 as action, true as booked
      from instruments
      union all
      select instrument, new_symbol, ex_date, id, booked
      from departure where kind = 'symbol-change') n
window in_turn as (partition by instrument order by since, action);
create index on naming (symbol);
analyze naming;

-- The lookup of 0.1.0: the first instrument that trades under the ticker on the date, or else the
-- last that has ended under it, or else the last that has it at any time.
create function pg_temp.bearer(ticker text, day date) returns integer language sql stable as $$
  select instrument from naming where symbol = ticker
  order by case when since <= day and day < least(until, ends) then instrument end nulls last,
           since <= day and day < until desc,
           instrument desc
  limit 1
$$;

alter table corporate_actions disable trigger append_only;
update corporate_actions set new_instrument = pg_temp.bearer(new_symbol, ex_date)
where kind = 'spin-off';
alter table corporate_actions enable trigger append_only;

-- From here on the subject is the books, which know nothing of an action that is still to be booked.
update naming set until = 'infinity' where next_action in (select id from departure where not booked);
update naming set since = 'infinity' where not booked;
delete from departure where not booked;
update naming n set ends = 'infinity'
where not exists (select from departure d where d.instrument = n.instrument and kind <> 'symbol-change');

create temporary table ticker on commit drop as
select symbol, pg_temp.bearer(symbol, today) as bearer, count(distinct instrument) > 1 as reused
from naming, books group by symbol, today;
alter table ticker add primary key (symbol);
analyze ticker;


-- 2. The ledger.

-- The entries of corporate actions, whose references end in the action's id.
create temporary table action_entry on commit drop as
select id as entry, substring(reference from '#(\d+)$')::bigint as action
from ledger_entry where kind in ('symbol-change', 'cash-merger');

-- Only a ticker that several instruments have borne needs a closer look.
create temporary table reused_posting on commit drop as
select p.entry, p.book, p.owner, p.purpose, p.asset as symbol, p.amount, e.at, e.reference
from ledger_posting p join ledger_entry e on e.id = p.entry
where p.asset in (select symbol from ticker where reused);
create index on reused_posting (symbol, entry);
analyze reused_posting;

-- A tenure is the run of entries in which a re-used ticker meant one instrument. The last is open.
create temporary table tenure on commit drop as
with handover as (
  -- An action's own entry is dated a microsecond before it takes effect.
  select n.symbol, d.*, takes_effect - interval '1 microsecond' as at
  from departure d join naming n on n.next_action = d.id
  union all
  -- The ticker of an instrument that has ended means that one until a newcomer takes it.
  select n.symbol, d.*,
         greatest(takes_effect, (select min(recorded_at)
                                 from instruments i join market_versions using (version)
                                 where i.symbol = n.symbol and i.id > d.instrument))
  from departure d join naming n
    on n.instrument = d.instrument and n.since <= d.ex_date and d.ex_date < n.until
  where d.kind <> 'symbol-change'),
bounded as (
  select symbol, instrument, kind <> 'symbol-change' as ended, ex_date,
         greatest(0, (select entry from action_entry a where a.action = h.id),
                  (select max(entry) from reused_posting p where p.symbol = h.symbol and p.at < h.at))
           as last_entry
  from handover h join ticker using (symbol) where reused
  union all
  select symbol, bearer, false, 'infinity', 9223372036854775807 from ticker where reused)
select symbol, instrument, ended, last_entry,
       lag(last_entry, 1, 0::bigint) over in_turn + 1 as first_entry,
       row_number() over in_turn as turn
from bounded window in_turn as (partition by symbol order by last_entry, ex_date);
analyze tenure;

-- Whose shares each book's postings of a tenure become. They are the tenure's instrument's, unless
-- 0.1.0 let the book carry them into the next tenure, where they stay so that no balance changes.
-- Shares of an instrument that has ended count as carried only if the book has moved the ticker since.
create temporary table carried on commit drop as
with totals as (
  select symbol, book, owner, purpose, turn, instrument, ended, first_entry, last_entry,
         coalesce(sum(amount) filter (where entry <= last_entry), 0) as left_over,
         max(entry) > last_entry as moved_since
  from reused_posting join tenure using (symbol)
  where book not in ('custody', 'market', 'issued') or purpose = 'suspense'
  group by symbol, book, owner, purpose, turn, instrument, ended, first_entry, last_entry)
select symbol, book, owner, purpose, turn, instrument as meant,
       (array_agg(instrument) filter (where left_over = 0 or (ended and not moved_since)
                                         or last_entry = 9223372036854775807)
          over (partition by symbol, book, owner, purpose order by turn
                rows between current row and unbounded following))[1] as kept
from totals;
delete from carried where kept = meant;
alter table carried add primary key (symbol, turn, book, owner, purpose);
analyze carried;

alter table ledger_posting disable trigger user;

update ledger_posting p set booked_symbol = asset, asset = '#' || t.bearer
from ticker t where t.symbol = p.asset and not t.reused;

update ledger_posting p set booked_symbol = asset, asset = '#' || coalesce(
    (select kept from carried m
     where (m.symbol, m.turn, m.book, m.owner, m.purpose) = (t.symbol, t.turn, p.book, p.owner, p.purpose)),
    t.instrument)
from tenure t where t.symbol = p.asset and p.entry between t.first_entry and t.last_entry;

-- Where one side of a move was carried and the other was not, the market book takes the difference.
insert into ledger_posting (entry, line, book, owner, purpose, asset, amount)
select entry, max(last_line) over (partition by entry) + row_number() over (partition by entry order by asset),
       'market', '', '', asset, -amount
from (select entry, asset, sum(amount) as amount, max(max(line)) over (partition by entry) as last_line
      from ledger_posting
      where entry in (select entry from reused_posting where symbol in (select symbol from carried))
      group by entry, asset) sums
where amount <> 0;

alter table ledger_posting enable trigger user;
-- This also stops a replica of 0.1.0 that is still running from booking under a ticker.
alter table ledger_posting add constraint asset_is_a_code check (asset in ('USD', 'MLV') or asset like '#%');

alter table ledger_balance disable trigger postings_only;
delete from ledger_balance where asset not in ('USD', 'MLV');
insert into ledger_balance
select book, owner, purpose, asset, sum(amount) from ledger_posting
where asset not in ('USD', 'MLV') group by book, owner, purpose, asset having sum(amount) <> 0;
alter table ledger_balance enable trigger postings_only;


-- 3. An alert wherever shares of one instrument are now booked as another's.

with merged as (
  select meant, kept from carried
  union
  -- 0.1.0 could also send a renamed stock's shares to the wrong ticker.
  select d.instrument, substring(p.asset from 2)::integer
  from departure d join action_entry a on a.action = d.id join ledger_posting p using (entry)
  where d.kind = 'symbol-change' and p.asset <> '#' || d.instrument),
label as (
  select instrument, case when ends <= today then 'the former ' else '' end || symbol as name
  from naming, books where since <= today and today < until)
insert into alert (kind, severity, subject, message, raised_at)
select distinct 'merged-positions', 'critical', format('%s and %s', m.name, k.name),
       format('Release 0.1.0 booked shares of %s as shares of %s, because the two had shared a ticker. '
              || 'The upgrade has left those balances as they were. Compare both with the custodian''s '
              || 'and the broker''s records.', m.name, k.name),
       now()
from merged join label m on m.instrument = meant join label k on k.instrument = kept;


-- 4. The records that name assets.

-- What a re-used ticker meant when a deposit, withdrawal or order last moved it.
create temporary table record_ticker on commit drop as
select distinct on (reference, symbol) reference, symbol, instrument as meant,
       coalesce(kept, instrument) as kept
from reused_posting p join tenure using (symbol)
left join carried using (symbol, book, owner, purpose, turn)
where entry between first_entry and last_entry and book in ('client', 'held', 'selling')
order by reference, symbol, entry desc, book desc;
alter table record_ticker add primary key (reference, symbol);
analyze record_ticker;

-- The code for a ticker in a record of that date. An open record follows the shares that it holds.
-- USD, and a word that the market does not know, stay as they are.
create function pg_temp.code(ticker text, day date, record text default null, open boolean default false)
returns text language sql stable as $$
  select coalesce('#' || (
    select case when not reused then bearer
                else coalesce((select case when open then kept else meant end from record_ticker r
                               where (r.reference, r.symbol) = (record, t.symbol)),
                              pg_temp.bearer(symbol, day)) end
    from ticker t where symbol = $1), $1)
$$;

-- The same for the keys of a JSON object of amounts. Two tickers of one instrument add up.
create function pg_temp.codes(amounts jsonb, day date, record text default null, open boolean default false)
returns jsonb language sql stable as $$
  select coalesce(jsonb_object_agg(code, amount), '{}')
  from (select pg_temp.code(key, day, record, open) as code,
               case count(*) when 1 then jsonb_agg(value) -> 0
                             else to_jsonb(sum((value #>> '{}')::numeric)) end as amount
        from jsonb_each(amounts) group by 1) recoded
$$;

-- The same for a setting's list of symbols, with its separators as they were typed.
create function pg_temp.code_list(list text) returns text language sql stable as $$
  select coalesce(string_agg(coalesce(nullif(pg_temp.code(upper(part[1]), today), upper(part[1])), part[1]),
                             '' order by place), '')
  from books, regexp_matches(list, '[^,;\s]+|[,;\s]+', 'g') with ordinality as parts (part, place)
$$;

update deposit set asset = pg_temp.code(asset, confirmed_at::date, id) where asset <> 'USD';

update withdrawal set asset = pg_temp.code(asset, requested_at::date, id, status = 'pending')
where asset <> 'USD';

update issuance_order set assets = pg_temp.codes(assets, date, id, status in ('pending', 'selling'))
where assets - 'USD' <> '{}';

-- 0.1.0 kept the symbol of an order that is still out up to date.
update broker_order set instrument = substring(
    pg_temp.code(symbol, case when status in ('waiting', 'sending', 'open') then today else date end)
    from 2)::integer
from books;
alter table broker_order alter instrument set not null;

update rebalance set allocation = jsonb_build_object(
    'basket', pg_temp.codes(allocation::jsonb -> 'basket', date),
    'dividend', pg_temp.codes(allocation::jsonb -> 'dividend', date))
where allocation is not null;

with tickers as (delete from arrival where asset <> 'USD' returning asset)
insert into arrival select distinct pg_temp.code(asset, today) from tickers, books;

update approval set payload = jsonb_set(payload::jsonb, '{asset}', to_jsonb(pg_temp.code(
    payload::jsonb ->> 'asset', least(today, (requested_at at time zone 'America/New_York')::date))))
from books where kind = 'pool-adjustment' and status = 'pending';

update setting set value = pg_temp.code_list(value)
where name in ('portfolio.excluded', 'issuance.refused-assets');

update approval
set payload = jsonb_set(payload::jsonb, '{value}', to_jsonb(pg_temp.code_list(payload::jsonb ->> 'value')))
where kind = 'setting' and status = 'pending'
  and payload::jsonb ->> 'name' in ('portfolio.excluded', 'issuance.refused-assets');

drop function pg_temp.code_list, pg_temp.codes, pg_temp.code, pg_temp.bearer;
