import { optimistic } from '@sequenced/core';
import { pick } from '../../random.js';
import { contendersOn, OURS, type Workload } from '../../workload.js';
import type { Screen } from '../engines/engine.js';
import { mapOf } from '../engines/sequenced.js';
import { type Issue, makeIssues, pageOf, VIEW_WARM_UP_MS } from '../issues/issues.js';
import { describePage } from '../tracks.js';
import { countTitled, observeOpen, PENDING, retitled, startSession } from './session.js';

interface Store {
  screen?: Screen;
  /** Shows a new title at once, and gives the function that takes it back. */
  retitle(id: string, title: string): () => void | Promise<void>;
  get(id: string): Issue;
}

type Open = (issues: readonly Issue[], windowed: boolean) => Store | Promise<Store>;

const STORES: Record<string, Open> = {
  [OURS](issues, windowed) {
    const byId = mapOf(issues);
    const get = (id: string): Issue => byId.get(id) as Issue;
    if (!windowed) byId.subscribe(() => {});
    startSession(byId, issues);
    return {
      screen: windowed ? observeOpen(byId) : undefined,
      retitle: (id, title) => optimistic(() => void byId.set(id, retitled(get(id), title))).revert,
      get,
    };
  },
  // It has no history to keep.
  async 'TanStack DB'(issues, windowed) {
    const { db, observeOpen, synced } = await import('../engines/tanstack.js');
    const source = synced(issues);
    if (!windowed) source.collection.subscribeChanges(() => {});
    const store: Store = {
      screen: windowed ? await observeOpen(source, 'rank') : undefined,
      retitle(id, title) {
        const transaction = db.createTransaction({ autoCommit: false, mutationFn: async () => {} });
        const settled = transaction.isPersisted.promise.catch(() => {});
        transaction.mutate(() =>
          source.collection.update(id, (draft) => {
            draft.title = title;
          }),
        );
        return async () => {
          transaction.rollback();
          await settled;
        };
      },
      get: (id) => source.collection.get(id) as Issue,
    };
    for (const { id } of issues.slice(0, PENDING)) store.retitle(id, 'Pending');
    return store;
  },
};

function rejected(windowed: boolean): Workload {
  return {
    contenders: contendersOn(STORES, (open) => async (size) => {
      const issues = makeIssues(size);
      const store = await open(issues, windowed);
      let shown = 0;
      return {
        step(step) {
          const { id } = issues[PENDING + pick(step, size - PENDING)];
          const takeBack = store.retitle(id, 'Rejected');
          if (store.get(id).title === 'Rejected') shown++;
          return takeBack();
        },
        result() {
          const rows = issues.map(({ id }) => store.get(id));
          const page = store.screen && describePage(store.screen.page);
          return { shown, left: countTitled(rows, 'Rejected'), pending: countTitled(rows, 'Pending'), page };
        },
      };
    }),
    expected(size, steps) {
      const page = windowed ? describePage(pageOf(makeIssues(size))) : undefined;
      return { shown: steps, left: 0, pending: PENDING, page };
    },
    warmUpMs: VIEW_WARM_UP_MS,
  };
}

/** An optimistic edit and its revert, under an observed filter, sort and first page. */
export const rejectedEdit: Workload = rejected(true);

/** The same with only a listener on the collection. */
export const bareRejectedEdit: Workload = rejected(false);
