create table event (
  seq          bigint generated always as identity primary key,
  received_at  timestamptz not null,
  workspace_id text not null,
  type         text not null,
  -- A hash of its id, and of its source if it is a CloudEvent.
  identity     uuid not null,
  -- When it happened, if its sender says so.
  happened_at  timestamptz,
  id           text not null,
  data         text not null,
  unique (workspace_id, identity)
);
-- The condition keeps the planner from walking this index to find an event by its seq.
create index event_by_type on event (workspace_id, type, seq) where type is not null;

-- Each set of paths that a saved workflow matches events of a type by.
create table event_shape (
  workspace_id text not null,
  type         text not null,
  id           uuid not null,
  paths        text not null,
  -- Whether the events from before its registration have their keys too.
  backfilled   boolean not null,
  primary key (workspace_id, type, id)
);

-- One row for each shape that an event fits: a hash of the workspace, the shape and the values.
create table event_key (
  key         uuid not null,
  received_at timestamptz not null,
  seq         bigint not null,
  primary key (key, received_at, seq)
);

create table subscription (
  key          uuid not null,
  execution_id uuid not null,
  -- The step run that waits; zero or less for an entry of cancelOn.
  listener     integer not null,
  primary key (key, execution_id, listener)
);

-- The last event with a key that a step was given, so that a loop takes each one once.
create table served_event (
  execution_id uuid not null,
  key          uuid not null,
  seq          bigint not null,
  step         text not null,
  primary key (execution_id, key, step)
);
