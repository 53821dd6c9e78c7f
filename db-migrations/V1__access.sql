-- Makes a table append-only:
--   create trigger append_only before update or delete or truncate on t
--     for each statement execute function refuse_change();
create function refuse_change() returns trigger language plpgsql as $$
begin
  raise exception '% does not allow %', tg_table_name, tg_op using errcode = 'restrict_violation';
end $$;

create table account (
  id        text primary key,
  serial    bigint generated always as identity unique,
  name      text not null,
  role      text not null check (role in ('admin', 'auditor', 'custodian', 'price-feed', 'client')),
  status    text not null check (status in ('pending', 'active', 'frozen', 'rejected')),
  opened_at timestamptz not null
);
create unique index account_name on account (lower(name)) where status <> 'rejected';

-- The operator's own assets and coins are kept like any client's.
insert into account (id, name, role, status, opened_at)
values ('operator', 'operator', 'client', 'active', 'epoch');

create table api_key (
  id          text primary key,
  account     text not null references account,
  secret_hash text not null unique,
  issued_at   timestamptz not null,
  approved    boolean not null,
  ends_at     timestamptz
);
create index on api_key (account);

create table audit_event (
  serial  bigint generated always as identity primary key,
  at      timestamptz not null,
  actor   text not null,
  action  text not null,
  subject text not null,
  detail  text not null
);
create trigger append_only before update or delete or truncate on audit_event
  for each statement execute function refuse_change();

create table approval (
  id           text primary key,
  serial       bigint generated always as identity unique,
  kind         text not null,
  summary      text not null,
  payload      text not null,
  status       text not null check (status in ('pending', 'approved', 'rejected', 'expired')),
  requested_by text not null,
  requested_at timestamptz not null,
  expires_at   timestamptz not null,
  decided_by   text references account,
  check (status <> 'approved' or decided_by <> requested_by)
);

create table idempotent_call (
  account     text not null,
  key         text not null,
  fingerprint text not null,
  status      int not null,
  body        text not null,
  made_at     timestamptz not null,
  primary key (account, key)
);
