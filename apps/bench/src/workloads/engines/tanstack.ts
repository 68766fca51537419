import * as db from '@tanstack/db';
import type { Issue, SortKey } from '../issues/issues.js';
import { PAGE_SIZE } from '../tracks.js';
import type { OpenTable, Screen } from './engine.js';

export { db };

/** A collection that is written to through the sync interface, which spares it optimistic transactions. */
export function synced<T extends { id: string | number }>(rows: readonly T[]) {
  let feed: Parameters<db.SyncConfig<T, T['id']>['sync']>[0];
  const collection = db.createCollection<T, T['id']>({
    getKey: (row) => row.id,
    startSync: true,
    // No timers, which would keep each dropped collection alive.
    gcTime: 0,
    sync: {
      rowUpdateMode: 'full',
      sync(parameters) {
        feed = parameters;
        feed.begin();
        for (const value of rows) feed.write({ type: 'insert', value });
        feed.commit();
        feed.markReady();
      },
    },
  });
  const write = async (value: T): Promise<void> => {
    feed.begin();
    feed.write({ type: 'update', value });
    await feed.commit();
  };
  return { collection, write };
}

export async function observeQuery<T>(query: (start: db.InitialQueryBuilder) => unknown): Promise<Screen<T>> {
  const live = db.createLiveQueryCollection({ gcTime: 0, query: query as () => db.QueryBuilder<db.Context> });
  await live.preload();
  const screen = { page: live.toArray as T[] };
  live.subscribeChanges(
    () => {
      screen.page = live.toArray as T[];
    },
    { includeInitialState: true },
  );
  return screen;
}

/** The first page of the open issues, with the index that its docs advise for frequent writes. */
export function observeOpen({ collection }: ReturnType<typeof synced<Issue>>, key: SortKey): Promise<Screen> {
  collection.createIndex((issue) => issue[key], { indexType: db.BTreeIndex });
  return observeQuery((query) =>
    query
      .from({ issue: collection })
      .where(({ issue }) => db.eq(issue.open, true))
      .orderBy(({ issue }) => issue[key])
      .limit(PAGE_SIZE),
  );
}

export const openTable: OpenTable<'replace'> = async (issues, key) => {
  const source = synced(issues);
  return Object.assign(await observeOpen(source, key), { replace: ({ next }: { next: Issue }) => source.write(next) });
};
