// The tracker's own rules: what a change may hold, and how it is written.

import { z } from 'zod';
import type { Query } from './database';

/** What this server will never accept, however often it is sent. The message is for the user. */
export class Refusal extends Error {}

export const TABLES = ['issues', 'comments'] as const;
export const Token = z.string().regex(/^[\w.:-]{1,100}$/);

// The server gives out numbers. A string is the temporary key of a new row.
const Key = z.union([z.int32(), Token]);
const target = { collection: z.enum(TABLES), key: Key };
export const Change = z.discriminatedUnion('type', [
  z.object({ ...target, type: z.literal('insert'), row: z.looseObject({}) }),
  z.object({ ...target, type: z.literal('update'), fields: z.looseObject({}) }),
  z.object({ ...target, type: z.literal('delete') }),
]);
export type Change = z.infer<typeof Change>;

const Issue = z
  .object({
    title: z.string().trim().min(1, 'An issue needs a title.').max(200, 'A title has at most 200 characters.'),
    status: z.enum(['open', 'doing', 'done'], 'There is no such status.'),
    teamId: z.int32().nullable(),
  })
  .refine(({ status, teamId }) => status === 'open' || teamId !== null, 'An issue needs a team before work starts.');

const Comment = z.object({
  issueId: Key,
  text: z.string().trim().min(1, 'A comment needs a text.').max(10_000, 'A comment has at most 10,000 characters.'),
});

export function parse<T>(schema: z.ZodType<T>, input: unknown): T {
  const result = schema.safeParse(input, { error: ({ path = [] }) => `"${path.join('.')}" is missing or invalid.` });
  if (!result.success) throw new Refusal(result.error.issues[0].message);
  return result.data;
}

type Stored = { id: number; deleted?: boolean };
/** A row that a mutation wrote: the `key` that the client used, and the `id` that the row has. */
export type Written = { collection: Change['collection']; key: Change['key']; id: number };

async function find(query: Query, table: Change['collection'], key: Change['key']): Promise<Stored> {
  // A table's name cannot be a parameter. It is one of `TABLES`.
  const found = typeof key === 'number' && (await query<Stored>(`select * from ${table} where id = $1`, [key])).rows[0];
  if (!found) throw new Refusal(`There is no ${key} among the ${table}.`);
  return found;
}

/** Writes one change. `earlier` is what its mutation has written so far, which a comment may refer to. */
export async function write(query: Query, change: Change, revision: number, earlier: Written[]): Promise<Written> {
  const { collection, key, type } = change;
  // An insert under a real key is an undone delete.
  const isNew = type === 'insert' && typeof key === 'string';
  const stored = isNew
    ? (await query<Stored>(`select nextval('ids')::integer as id`)).rows[0]
    : await find(query, collection, key);
  if (stored.deleted && type === 'update') throw new Refusal('Somebody has deleted that.');

  // An update brings only the fields that it changed, so two users can edit one row.
  const row = type === 'insert' ? change.row : { ...stored, ...(type === 'update' && change.fields) };
  const common = [stored.id, revision, type === 'delete'];

  if (collection === 'issues') {
    const { title, status, teamId } = parse(Issue, row);
    await query(
      `insert into issues (id, revision, deleted, title, status, "teamId") values ($1, $2, $3, $4, $5, $6)
       on conflict (id) do update set revision = $2, deleted = $3, title = $4, status = $5, "teamId" = $6`,
      [...common, title, status, teamId],
    );
  } else {
    const { issueId, text } = parse(Comment, row);
    const created = earlier.find((one) => one.collection === 'issues' && one.key === issueId);
    const issue = await find(query, 'issues', created?.id ?? issueId);
    if (issue.deleted && type !== 'delete') throw new Refusal('Somebody has deleted that issue.');
    await query(
      `insert into comments (id, revision, deleted, "issueId", text) values ($1, $2, $3, $4, $5)
       on conflict (id) do update set revision = $2, deleted = $3, "issueId" = $4, text = $5`,
      [...common, issue.id, text],
    );
  }
  return { collection, key, id: stored.id };
}
