// Applies each mutation exactly once, however often and to whichever process it is sent.

import { z } from 'zod';
import { Change, parse, Refusal, TABLES, Token, type Written, write } from './changes';
import type { Database, Query } from './database';

const Mutation = z.object({ id: Token, changes: z.array(Change).max(20_000) });

/** PostgreSQL's classes 22 and 23 are bad data and a broken constraint, which no retry would mend. */
const isFinal = (error: unknown): error is Error =>
  error instanceof Refusal || (error instanceof Error && 'code' in error && /^2[23]/.test(String(error.code)));

/** Writes all of `changes` or none. */
async function attempt(query: Query, changes: Change[]): Promise<{ written: Written[]; refusal?: string }> {
  await query('savepoint attempt');
  try {
    const { rows } = await query<{ revision: number }>('update clock set revision = revision + 1 returning revision');
    const written: Written[] = [];
    // Inserted issues come first, since a comment may refer to one.
    const isEarly = ({ collection, type }: Change) => collection === 'issues' && type === 'insert';
    for (const change of [...changes.filter(isEarly), ...changes.filter((change) => !isEarly(change))]) {
      written.push(await write(query, change, rows[0].revision, written));
    }
    return { written };
  } catch (error) {
    if (!isFinal(error)) throw error;
    await query('rollback to attempt');
    return { written: [], refusal: error.message };
  }
}

/** Applies a mutation unless its id is known, and gives its answer or throws its `Refusal`. */
export async function applyOnce(database: Database, input: unknown): Promise<object> {
  const { id, changes } = parse(Mutation, input);
  await database.transaction(async (query) => {
    // Writers take turns until they commit. So revisions rise in the order of the commits, which a sequence does not
    // promise, and a repeat waits for a first try that is still under way.
    await query('select from clock for update');
    if ((await query('select from mutations where id = $1', [id])).rows.length > 0) return;

    const { written, refusal = null } = await attempt(query, changes);
    // A refusal is remembered too, or a delayed copy could succeed after the client has taken the edit back.
    await query('insert into mutations values ($1, $2::text::jsonb, $3)', [id, JSON.stringify(written), refusal]);
    // A payload must be under 8,000 bytes, so it is only the id. PostgreSQL sends it at the commit.
    if (refusal === null) await query(`select pg_notify('mutations', $1)`, [id]);
  });
  return answerTo(database, id);
}

/** The update for a known mutation. It has the rows as they are now, so a repeat long after brings nothing old. */
export async function answerTo({ query }: Database, id: string): Promise<object> {
  const known = await query<{ written: Written[]; refusal: string | null }>('select * from mutations where id = $1', [
    id,
  ]);
  const [{ written, refusal }] = known.rows;
  if (refusal !== null) throw new Refusal(refusal);

  const update: Record<string, object> = {};
  for (const table of TABLES) {
    const own = written.filter(({ collection }) => collection === table);
    if (own.length === 0) continue;
    const { rows } = await query<{ id: number; deleted: boolean }>(
      `select * from ${table} where id = any($1) order by id`,
      [own.map((row) => row.id)],
    );
    update[table] = {
      renamed: own.filter((row) => row.key !== row.id).map((row) => [row.key, row.id]),
      rows: rows.filter((row) => !row.deleted).map(({ deleted: _, ...row }) => row),
      removed: rows.filter((row) => row.deleted).map((row) => row.id),
    };
  }
  return update;
}
