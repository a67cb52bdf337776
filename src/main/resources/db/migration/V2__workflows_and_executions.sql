-- Whatever holds users' text is JSON in a text column: jsonb refuses NUL and lone surrogates.
-- An execution's rows carry no foreign keys, as each check would be paid for in every transition.
-- They are written only under the execution's lock, except for signals and slots.
-- "where status is not null" leaves no row out of an index. It keeps the planner from walking that
-- index to find a row by its key, which looks free while a table is small.

create table workflow (
  id           bigint generated always as identity primary key,
  workspace_id text not null references workspace,
  name         text not null,
  revision     integer not null,
  -- The current revision's own limits, which bind all of the workflow's executions.
  concurrency  integer,
  rate_count   integer,
  rate_per_ms  bigint,
  created_at   timestamptz not null,
  updated_at   timestamptz not null,
  -- A deleted workflow stays for its executions' sake, and frees its name.
  deleted_at   timestamptz
);
create unique index workflow_name on workflow (workspace_id, name) where deleted_at is null;

create table revision (
  workflow_id bigint not null references workflow,
  number      integer not null,
  format      integer not null,
  definition  text not null,
  created_at  timestamptz not null,
  created_by  text not null,
  primary key (workflow_id, number)
);

create table execution (
  -- A UUIDv7 of created_at, so ids sort by age.
  id            uuid primary key,
  workflow_id   bigint not null,
  created_at    timestamptz not null,
  started_at    timestamptz,
  finished_at   timestamptz,
  parent_id     uuid,
  revision      integer not null,
  depth         integer not null,
  workspace_id  text not null,
  status        text not null,
  triggered_by  text not null,
  business_key  text,
  input         text not null,
  state         text not null,
  -- A short history, packed. Null once it has moved to step_run and event_log.
  journal       bytea,
  output        text,
  error         text,
  handled_error text
) with (toast_tuple_target = 4080);
alter table execution alter journal set storage external;
create index execution_by_workspace on execution (workspace_id, status, id)
  where status is not null;
create index execution_by_workflow on execution (workflow_id, status, id)
  where status is not null;
create index execution_by_key on execution (workspace_id, business_key, id)
  where business_key is not null;

-- Idempotency-Keys of starts. Several can lead to one execution, under onDuplicate: ignore.
create table start_key (
  workflow_id  bigint not null,
  execution_id uuid not null,
  key_hash     text not null,
  input_hash   text not null,
  primary key (workflow_id, key_hash)
);

-- Values beside the state: loops' items and results, what a waiting step keeps, and the
-- replies to synchronous callers.
create table document (
  execution_id uuid not null,
  run          integer not null,
  position     integer not null,
  kind         text not null,
  body         text not null,
  primary key (execution_id, run, kind, position)
);

create table step_run (
  execution_id uuid not null,
  started_at   timestamptz not null,
  finished_at  timestamptz,
  number       integer not null,
  attempts     integer not null,
  name         text not null,
  type         text not null,
  status       text not null,
  scope        text,
  input        text,
  -- For a call that names secrets, the other values that its expressions read.
  sealed       text,
  output       text,
  error        text,
  -- Each variable's name, with the number of the step run whose output holds its value.
  variables    text,
  primary key (execution_id, number)
);

-- One row for each transition, with all of its events.
create table event_log (
  execution_id uuid not null,
  last_seq     bigint not null,
  logged_at    timestamptz not null,
  entries      text not null,
  primary key (execution_id, last_seq)
);

create table waitpoint (
  execution_id uuid not null,
  due_at       timestamptz,
  closed_at    timestamptz,
  signal       bigint not null,
  workflow_id  bigint not null,
  number       integer not null,
  confirm      boolean not null,
  step_name    text not null,
  type         text not null,
  status       text not null,
  reason       text not null,
  metadata     text,
  token        text collate "C",
  title        text,
  redirect_to  text,
  -- What the link's accept condition reads, as it stood when the link was made.
  accept_scope text,
  branch       text,
  payload      text,
  -- The question, the approvers and their answers.
  approval     text,
  primary key (execution_id, number)
);
create unique index waitpoint_token on waitpoint (token) where token is not null;
create index waitpoint_by_deadline
  on waitpoint (workflow_id, coalesce(due_at, 'infinity'), execution_id, number)
  where status = 'PENDING';
create index waitpoint_by_workflow on waitpoint (workflow_id, status, execution_id, number)
  where status is not null;

create table approval_link (
  execution_id uuid not null,
  waitpoint    integer not null,
  -- The approver's index in the waitpoint's list.
  position     integer not null,
  token        text collate "C" primary key
);

-- Rows here live briefly, and dead ones pile up at the head of the index that is read most.
create table signal (
  execution_id uuid not null,
  number       bigint not null,
  due_at       timestamptz not null,
  target       integer not null,
  kind         text not null,
  data         text,
  primary key (execution_id, number)
) with (autovacuum_vacuum_scale_factor = 0, autovacuum_vacuum_threshold = 5000);
create index signal_due on signal (due_at);

-- Numbers the signals that others leave for an execution, apart from its own.
create sequence foreign_signal increment by -1;

-- The three tables below change only under the workspace's slot lock.
create table slot (
  execution_id uuid primary key,
  workflow_id  bigint not null,
  turn         bigint generated always as identity,
  -- When it has been told to look again, as the head of a queue that waits for the rate.
  nudged_for   timestamptz,
  held         boolean not null,
  begun        boolean not null
) with (autovacuum_vacuum_scale_factor = 0, autovacuum_vacuum_threshold = 5000);
create index slot_queue on slot (workflow_id, begun desc, turn) where not held;

-- The rows of slot, counted, so that a long queue costs nothing to look at.
create table slot_count (
  workflow_id  bigint primary key,
  workspace_id text not null,
  held         integer not null,
  waiting      integer not null
) with (fillfactor = 20);
create index slot_count_by_workspace on slot_count (workspace_id);

-- When the latest executions of a workflow with a rate were let in.
create table admission (
  workflow_id bigint not null,
  number      bigint not null,
  admitted_at timestamptz not null,
  primary key (workflow_id, number)
);
