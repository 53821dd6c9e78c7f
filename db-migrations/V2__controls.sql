-- Only settings that an operator has changed have a row.
create table setting (
  name  text primary key,
  value text not null
);

create table alert (
  serial     bigint generated always as identity primary key,
  kind       text not null,
  severity   text not null check (severity in ('warning', 'critical')),
  subject    text not null,
  message    text not null,
  raised_at  timestamptz not null,
  cleared_at timestamptz
);
create unique index alert_open on alert (kind, subject) where cleared_at is null;

-- db-scheduler's own table, through which replicas agree on who runs a job.
create table scheduled_tasks (
  task_name            text not null,
  task_instance        text not null,
  task_data            bytea,
  execution_time       timestamptz not null,
  picked               boolean not null,
  picked_by            text,
  last_success         timestamptz,
  last_failure         timestamptz,
  consecutive_failures int,
  last_heartbeat       timestamptz,
  version              bigint not null,
  priority             smallint,
  primary key (task_name, task_instance)
);
