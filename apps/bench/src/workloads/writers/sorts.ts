import { createHistory, type History, optimistic } from '@sequenced/core';
import { contendersOn, OURS, type Workload } from '../../workload.js';
import { mapOf } from '../engines/sequenced.js';
import { BY, copyOf, makeIssues, VIEW_WARM_UP_MS } from '../issues/issues.js';
import { keyAt } from '../issues/pages.js';
import { describePage } from '../tracks.js';
import { type Issues, receive } from './session.js';

export const AMONG_WRITERS = `${OURS}, among writers`;

const HISTORIES: Record<string, (byId: Issues) => History> = {
  [OURS]: (byId) => createHistory([byId]),
  // An optimistic or external edit leaves the history with items that it follows.
  [AMONG_WRITERS](byId) {
    const history = createHistory([byId]);
    const [[id, issue]] = byId;
    optimistic(() => void byId.set(id, { ...issue })).confirm();
    return history;
  },
};

const WITH_AND_WITHOUT: Partial<typeof HISTORIES> = { ...HISTORIES, 'No history': undefined };

/** A map with one listener, which each step sorts into an unrelated order. */
function sortable(size: number) {
  const byId = mapOf(makeIssues(size));
  byId.subscribe(() => {});
  const sort = (step: number): void => {
    const comparator = BY[keyAt(step)];
    byId.sort((a, b) => comparator(a[1], b[1]));
  };
  return { byId, sort, result: () => describePage([...byId.values()]) };
}

/** Sorts the map itself, as one undo step. */
export const recordedSort: Workload = {
  contenders: contendersOn(WITH_AND_WITHOUT, (record) => (size) => {
    const { byId, sort, result } = sortable(size);
    record?.(byId);
    return { step: sort, result };
  }),
  expected: (size, steps) => describePage(makeIssues(size).sort(BY[keyAt(steps - 1)])),
  warmUpMs: VIEW_WARM_UP_MS,
};

/** Undoes such a sort. */
export const undoneSort: Workload = {
  contenders: contendersOn(HISTORIES, (record) => (size) => {
    const { byId, sort, result } = sortable(size);
    const history = record(byId);
    return { prepare: sort, step: () => void history.undo(), result };
  }),
  expected: (size) => describePage(makeIssues(size)),
  warmUpMs: VIEW_WARM_UP_MS,
};

/** Gives the first row another text, as a push would. That has a history follow the steps so far. */
function push(byId: Issues, step: number): void {
  const [[, issue]] = byId;
  receive(byId, Object.assign(copyOf(issue), { text: `Push ${step}` }));
}

function pageAndText(byId: Issues): unknown {
  return [describePage([...byId.values()]), byId.firstEntry()?.[1].text];
}

/** What `pageAndText` gives after the last push, where the page is that of `workload`. */
function pushedAfter(workload: Workload): Omit<Workload, 'contenders'> {
  return { ...workload, expected: (size, steps) => [workload.expected(size, steps), `Push ${steps - 1}`] };
}

/** The first external edit after such a sort. */
export const pushAfterSort: Workload = {
  ...pushedAfter(recordedSort),
  contenders: {
    [OURS](size) {
      const { byId, sort } = sortable(size);
      createHistory([byId], { limit: 2 });
      return { prepare: sort, step: (step) => push(byId, step), result: () => pageAndText(byId) };
    },
  },
};

/** Undoes a sort after that external edit. */
export const undoneSortAfterPush: Workload = {
  ...undoneSort,
  contenders: {
    [OURS](size) {
      const { byId, sort, result } = sortable(size);
      const history = createHistory([byId]);
      const prepare = (step: number): void => {
        sort(step);
        push(byId, step);
      };
      return { prepare, step: () => void history.undo(), result };
    },
  },
};

/** The first external edit after all rows were put in as one undo step. */
export const pushAfterLoad: Workload = {
  ...pushedAfter(undoneSort),
  contenders: {
    [OURS](size) {
      const entries = makeIssues(size).map((issue) => [issue.id, issue] as const);
      let byId: Issues = mapOf([]);
      const prepare = (): void => {
        byId = mapOf([]);
        createHistory([byId]);
        byId.putAll(entries);
      };
      return { prepare, step: (step) => push(byId, step), result: () => pageAndText(byId) };
    },
  },
};
