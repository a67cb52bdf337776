create table run (
  id          bigint generated always as identity primary key,
  status      text not null,
  input       text not null,
  output      text,
  created_at  timestamptz not null default now(),
  finished_at timestamptz
);

create table waitpoint (
  token   uuid primary key default gen_random_uuid(),
  run_id  bigint not null,
  status  text not null,
  due_at  timestamptz not null,
  payload text
);
create index waitpoint_due on waitpoint (due_at) where status = 'pending';

create table history (
  run_id bigint not null,
  number integer not null,
  step   text not null,
  output text not null,
  at     timestamptz not null default now(),
  primary key (run_id, number)
);
