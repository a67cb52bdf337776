-- The question, the approvers and their answers.
alter table waitpoint add column approval text;

create table approval_link (
  execution_id uuid not null,
  waitpoint    integer not null,
  -- The approver's index in the waitpoint's list.
  position     integer not null,
  token        text primary key
);
