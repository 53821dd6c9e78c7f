-- A session remembers the stamp that it signed in under, so a new password ends the old sessions.
create table console_password (
  account text primary key references account,
  hash    text not null,
  stamp   text not null
);

-- Attempts that have not ended in a sign-in. Names are hashed: people type passwords there too.
create table sign_in_attempt (
  name_hash text not null,
  address   text not null,
  at        timestamptz not null
);
create index on sign_in_attempt (name_hash);
create index on sign_in_attempt (address);
create index on sign_in_attempt (at);

-- Spring Session's own tables, through which every replica knows every session.
create table spring_session (
  primary_id            char(36) primary key,
  session_id            char(36) not null unique,
  creation_time         bigint not null,
  last_access_time      bigint not null,
  max_inactive_interval int not null,
  expiry_time           bigint not null,
  principal_name        varchar(100)
);
create index on spring_session (expiry_time);

create table spring_session_attributes (
  session_primary_id char(36) not null references spring_session on delete cascade,
  attribute_name     varchar(200) not null,
  attribute_bytes    bytea not null,
  primary key (session_primary_id, attribute_name)
);
