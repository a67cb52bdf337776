-- A key is 192 random bits, so a plain hash is safe. Revoking one deletes its row.
create table api_key (
  -- A UUIDv7, so ids sort by age.
  id           uuid primary key,
  created_at   timestamptz not null,
  workspace_id text not null references workspace on delete cascade,
  name         text not null,
  role         text not null,
  prefix       text not null,
  -- SHA-256, in hex.
  hash         text collate "C" not null unique,
  created_by   text not null
);
