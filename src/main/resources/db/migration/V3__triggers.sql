alter table workflow
  add column enabled        boolean not null default true,
  -- Whether the current revision has a webhook trigger.
  add column takes_webhooks boolean not null default false,
  -- Made for the first webhook trigger and never changed, so that senders keep their URL.
  add column webhook_secret text;

-- Both tables index the current revisions of enabled workflows, and change with them under the
-- lock on the workflow's name.

create table cron_trigger (
  workflow_id bigint not null references workflow,
  -- The trigger's index in the definition's list.
  position    integer not null,
  schedule    text not null,
  zone        text not null,
  -- The earliest fire time not yet dealt with; null once the schedule has no more.
  next_at     timestamptz,
  primary key (workflow_id, position)
);
create index cron_trigger_due on cron_trigger (next_at);

create table event_trigger (
  workflow_id  bigint not null references workflow,
  workspace_id text not null,
  -- An event's type is users' text, which may be too long for an index or hold a NUL.
  type_hash    bytea not null,
  primary key (workflow_id, type_hash)
);
create index event_trigger_by_type on event_trigger (workspace_id, type_hash);
