-- The text that a revision was last saved as, comments included. It lies apart from the revision,
-- which never changes and which the engine loads.
create table revision_source (
  workflow_id bigint not null,
  number      integer not null,
  -- A JSON string.
  source      text not null,
  primary key (workflow_id, number),
  foreign key (workflow_id, number) references revision on delete cascade
);
