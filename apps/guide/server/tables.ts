import type { Database } from './database';

// A deleted row stays in its table, so that an undo can bring it back under its id, with its comments.
const CREATE = `do $$ begin
  perform pg_advisory_xact_lock(1); -- Two processes may start at the same moment.
  if to_regclass('clock') is not null then return; end if;

  create table clock (revision integer not null);
  create table mutations (id text primary key, written jsonb not null, refusal text);
  create sequence ids as integer start 10001;
  create table teams (id integer primary key, name text not null);
  create table issues (
    id integer primary key,
    title text not null,
    status text not null,
    "teamId" integer references teams,
    revision integer not null default 0,
    deleted boolean not null default false
  );
  create table comments (
    id integer primary key,
    "issueId" integer not null references issues,
    text text not null,
    revision integer not null,
    deleted boolean not null
  );

  insert into clock values (0);
  insert into teams values (1, 'Web'), (2, 'Mobile'), (3, 'Platform');
  insert into issues (id, title, status, "teamId")
  select
    n + 1,
    (array['Fix', 'Test', 'Document', 'Speed up', 'Redesign', 'Translate', 'Remove'])[n % 7 + 1]
      || ' ' || (array['login', 'search', 'billing', 'export', 'settings'])[n % 5 + 1],
    (array['open', 'doing', 'done'])[case when n % 4 = 0 then 1 else n % 3 + 1 end],
    nullif(n % 4, 0)
  from generate_series(0, 9999) n;
end $$`;

/** Creates the tables, with 10,000 issues, unless they are there. */
export const createTables = (database: Database): Promise<unknown> => database.query(CREATE);

/** Every row. It is one statement, so it sees all tables at the same moment. */
export async function readAll(database: Database): Promise<unknown> {
  const { rows } = await database.query(`select
    to_json(array(select t from teams t order by id)) as teams,
    to_json(array(select to_jsonb(i) - 'deleted' from issues i where not deleted order by id)) as issues,
    to_json(array(select to_jsonb(c) - 'deleted' from comments c where not deleted order by id)) as comments`);
  return rows[0];
}
