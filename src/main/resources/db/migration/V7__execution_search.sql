drop index execution_by_key;
-- In the order of its bytes, so that the keys with one prefix are one range of the index.
alter table execution alter business_key type text collate "C";
-- A search narrows and counts its range by the included columns, without a visit to the rows.
create index execution_by_key on execution (workspace_id, business_key, id)
  include (workflow_id, status) where business_key is not null;

create index execution_by_parent on execution (parent_id) where parent_id is not null;
