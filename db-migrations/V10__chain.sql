-- Addresses and hashes are 0x-prefixed hexadecimal in lower case.

create table chain_address (
  address       text primary key,
  serial        bigint generated always as identity unique,
  account       text not null references account,
  approved      boolean not null,
  proven        boolean not null,
  registered_at timestamptz not null
);
create index on chain_address (account, serial);

-- What the service wants to happen on the chain, stored in the transaction that caused it.
create table chain_intent (
  id            bigint generated always as identity primary key,
  kind          text not null check (kind in ('price', 'reserves', 'mint')),
  status        text not null default 'waiting'
                check (status in ('waiting', 'done', 'superseded', 'failed')),
  amount        numeric not null check (amount >= 0),
  observed_at   timestamptz,
  transfer_id   text unique,
  mint_id       text unique,
  recipient     text,
  -- A mint's coins have left the sender's account for good, even should the chain lose its block.
  arrived       boolean not null default false,
  created_at    timestamptz not null,
  refused_since timestamptz,
  check (num_nonnulls(transfer_id, mint_id, recipient) = case kind when 'mint' then 3 else 0 end),
  check ((kind = 'mint') = (observed_at is null))
);
create index on chain_intent (id) where status = 'waiting';
create index on chain_intent (kind, observed_at, id);

-- One nonce of one key. It has no intent if it only fills a gap, or someone else used it.
create table chain_transaction (
  sender       text not null,
  nonce        bigint not null,
  serial       bigint generated always as identity unique,
  intent       bigint references chain_intent,
  target       text not null,
  data         text not null,
  gas_limit    bigint not null,
  status       text not null check (status in ('open', 'succeeded', 'reverted', 'displaced')),
  must_resign  boolean not null default false,
  mined_hash   text,
  block        bigint,
  opened_at    timestamptz not null,
  unseen_since timestamptz,
  primary key (sender, nonce)
);
create index on chain_transaction (intent);
create index on chain_transaction (sender, nonce) where status = 'open';

-- Every version of a transaction that was ever signed, since any one of them may be mined.
create table chain_attempt (
  hash        text primary key,
  sender      text not null,
  nonce       bigint not null,
  version     int not null,
  bytes       text not null,
  fee_cap     numeric not null,
  tip         numeric not null,
  -- When a node first took it, in real time and in blocks.
  accepted_at timestamptz,
  accepted_at_block bigint,
  unique (sender, nonce, version),
  foreign key (sender, nonce) references chain_transaction
);

-- The last block whose logs are in the ledger. Before the first, the hash is null.
create table chain_position (
  only_row boolean primary key default true check (only_row),
  chain_id bigint not null,
  coin     text not null,
  block    bigint not null,
  hash     text
);

-- The coin's final logs. One is undone only if the chain loses a block that was final.
create table chain_event (
  id           bigint generated always as identity primary key,
  block        bigint not null,
  block_hash   text not null,
  log_index    bigint not null,
  hash         text not null,
  kind         text not null check (kind in ('mint', 'transfer', 'burn')),
  from_address text not null,
  to_address   text not null,
  coins        numeric not null check (coins > 0),
  -- A mint's id, or the account that a burn named.
  reference    text not null,
  -- The account that a burn was credited to; null while it is parked.
  account      text references account,
  undone       boolean not null default false,
  booked_at    timestamptz not null
);
create unique index on chain_event (block, log_index) where not undone;
create index on chain_event (reference) where undone;
create index on chain_event (id) where kind = 'burn';

-- Something on the chain that the books cannot explain. Business stops while one is open.
create table chain_difference (
  id          bigint generated always as identity primary key,
  kind        text not null check (kind in ('unknown-mint', 'unknown-nonce', 'lost-burn')),
  reference   text not null,
  description text not null,
  coins       numeric not null,
  account     text references account,
  status      text not null default 'open' check (status in ('open', 'booked')),
  found_at    timestamptz not null,
  unique (kind, reference)
);
