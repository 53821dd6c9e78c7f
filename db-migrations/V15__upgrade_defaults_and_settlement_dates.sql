-- A limit that is new in a release starts off for a coin that was running before it. A row here
-- replaces the setting's default, and gives way to the environment and to an operator's change.
create table upgrade_default (
  name  text primary key,
  value text not null
);

-- For migrations: leaves a running coin as it behaved, and recommends the new default.
create procedure start_off(setting text, off text, advice text) language sql as $$
  insert into upgrade_default select setting, off from cycle_base;
  insert into alert (kind, severity, subject, message, raised_at)
  select 'limit-recommended', 'warning', setting,
         format('The setting %s is new, and is off for this coin. %s', setting, advice), now()
  from cycle_base;
$$;

-- The day on which the bank or the broker moves the assets, where that is not the day of the entry.
alter table ledger_entry add settles_on date;
create index on ledger_entry (settles_on) where settles_on is not null;
