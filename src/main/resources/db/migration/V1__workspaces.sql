-- Zero outside tests, which move the clock by raising it.
create table clock_offset (
    only_row boolean primary key default true check (only_row),
    shift    interval not null
);
insert into clock_offset (shift) values (interval '0');

-- The one clock. It is volatile, so a condition uses an index only as (select fermata_now()).
-- PL/pgSQL keeps its plan for the session, where a SQL function is planned by every statement.
create function fermata_now() returns timestamptz language plpgsql volatile as $$
begin
    return date_trunc('milliseconds', clock_timestamp() + (select shift from clock_offset));
end
$$;

create table installation (
    only_row      boolean primary key default true check (only_row),
    id            uuid not null default gen_random_uuid(),
    -- Names the master key of the first start, without revealing it.
    master_key_id text
);
insert into installation default values;

create table workspace (
    id text primary key
);
insert into workspace (id) values ('default');

create table workspace_item (
    workspace_id text not null references workspace on delete cascade,
    kind         text not null,
    name         text collate "C" not null,
    -- JSON for a global or a calendar, ciphertext for a secret.
    value        text not null,
    updated_at   timestamptz not null,
    primary key (workspace_id, kind, name)
);
