-- An instrument whose history one administrator supplied has no weight and cannot be offered in a
-- mint, until a second has confirmed it.
create table history_confirmations (
  id         bigint  generated always as identity primary key,
  version    bigint  not null references market_versions,
  instrument integer not null references instruments,
  confirmed  boolean not null
);
create trigger append_only before update or delete or truncate on history_confirmations
  for each statement execute function refuse_change();

-- The log return by which a fixing took out the false moves of earlier ones.
alter table fixings add correction numeric not null default 0;

call start_off('market.vouching', 'false',
  'Turn it on once closes come from a provider or a price feed, so that one administrator cannot price an order.');
