import { filtered, sorted } from '@sequenced/core';
import { type Contender, contendersOn, OURS, type Workload } from '../../workload.js';
import type { Load, OpenTable, Screen } from '../engines/engine.js';
import { array, crossfilter, onePass, ours, zero } from '../engines/index.js';
import { mapOf, observePage } from '../engines/sequenced.js';
import { describePage } from '../tracks.js';
import { indexById } from './editor.js';
import { BY, type Issue, isOpen, makeIssues, pageOf, type SortKey, VIEW_WARM_UP_MS } from './issues.js';

/** Two unrelated orders in turn, since merely reversing one would be a sort's best case. */
export const keyAt = (step: number): SortKey => (step % 2 ? 'rank' : 'due');

const IN_TURN = {
  expected: (size: number, steps: number) => describePage(pageOf(makeIssues(size), isOpen, BY[keyAt(steps - 1)])),
  warmUpMs: VIEW_WARM_UP_MS,
};

function sorting(load: Load<OpenTable<'sortBy'>>): Contender {
  return async (size) => {
    const table = await (await load())(makeIssues(size), 'rank');
    return { step: (step) => table.sortBy(keyAt(step)), result: () => describePage(table.page) };
  };
}

/** Sorts by another column. Building an index for it counts. */
export const newOrder: Workload = {
  contenders: contendersOn({ ...ours, ...zero, ...crossfilter, ...array, ...onePass }, sorting),
  ...IN_TURN,
};

/** Makes new views on a loaded map and drops the old ones, as `useMemo` does. */
export const newViews: Workload = {
  contenders: {
    [OURS](size) {
      const values = mapOf(makeIssues(size)).sequencedValues();
      const show = (key: SortKey) => observePage(sorted(filtered(values, isOpen), BY[key]));
      let screen = show('rank');
      return {
        step(step) {
          screen.stop();
          screen = show(keyAt(step));
        },
        result: () => describePage(screen.page),
      };
    },
    ...contendersOn({ ...array, ...onePass }, sorting),
  },
  ...IN_TURN,
};

function opening(load: Load<OpenTable<'page'>>): Contender {
  return async (size) => {
    const open = await load();
    const issues = makeIssues(size);
    let screen: Screen = { page: [] };
    return {
      async step() {
        screen = await open(issues, 'rank');
      },
      result: () => describePage(screen.page),
    };
  };
}

/** From an array of rows to an observed first page. */
export const firstIssuePage: Workload = {
  contenders: {
    ...contendersOn({ ...ours, ...zero, ...crossfilter, ...array }, opening),
    // The least that any store by id must do. Its page is worked out for the check alone.
    'Only filling a `Map`'(size) {
      const issues = makeIssues(size);
      let byId = new Map<string, Issue>();
      return {
        step() {
          byId = indexById(issues);
        },
        result: () => describePage(pageOf([...byId.values()])),
      };
    },
  },
  expected: (size) => describePage(pageOf(makeIssues(size))),
  warmUpMs: VIEW_WARM_UP_MS,
};
