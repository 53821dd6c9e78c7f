-- A deleted endpoint keeps its row, so that deleting one cannot fail a settlement that is just then
-- queueing a message for it.
create table webhook_endpoint (
  id              text primary key,
  serial          bigint generated always as identity unique,
  account         text not null,
  role            text not null,
  url             text not null,
  topics          text[] not null,
  status          text not null check (status in ('active', 'disabled', 'deleted')),
  disabled_reason text,
  secret          text not null,
  old_secret      text,
  old_secret_ends timestamptz,
  created_at      timestamptz not null,
  succeeded_at    timestamptz,
  -- Nothing is sent before this: a sender holds the endpoint, or the receiver asked for a rest.
  free_at         timestamptz not null
);
create index on webhook_endpoint (account) where status <> 'deleted';
create index on webhook_endpoint (role) where status <> 'deleted';

create table webhook_message (
  id              text primary key,
  serial          bigint generated always as identity,
  endpoint        text not null references webhook_endpoint,
  type            text not null,
  body            text not null,
  status          text not null check (status in ('pending', 'delivered', 'failed')),
  attempts        int not null default 0,
  created_at      timestamptz not null,
  next_attempt_at timestamptz,
  last_attempt_at timestamptz,
  last_result     text,
  check ((status = 'pending') = (next_attempt_at is not null))
);
create index on webhook_message (endpoint, serial);
create index on webhook_message (next_attempt_at, serial) where status = 'pending';
create index on webhook_message (created_at);
