import { createHistory } from '@sequenced/core';
import { contendersOn, OURS, type Workload } from '../../workload.js';
import { mapOf } from '../engines/sequenced.js';
import { BY, makeIssues, VIEW_WARM_UP_MS } from '../issues/issues.js';
import { keyAt } from '../issues/pages.js';
import { describePage } from '../tracks.js';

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
  contenders: contendersOn({ [OURS]: true, 'No history': false }, (recorded) => (size) => {
    const { byId, sort, result } = sortable(size);
    if (recorded) createHistory([byId]);
    return { step: sort, result };
  }),
  expected: (size, steps) => describePage(makeIssues(size).sort(BY[keyAt(steps - 1)])),
  warmUpMs: VIEW_WARM_UP_MS,
};

/** Undoes such a sort. */
export const undoneSort: Workload = {
  contenders: {
    [OURS](size) {
      const { byId, sort, result } = sortable(size);
      const history = createHistory([byId]);
      return { prepare: sort, step: () => void history.undo(), result };
    },
  },
  expected: (size) => describePage(makeIssues(size)),
  warmUpMs: VIEW_WARM_UP_MS,
};
