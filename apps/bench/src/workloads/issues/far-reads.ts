// Work that a view which sorts only its ends could be slow at. No row is filtered out.
import { sliced, sorted } from '@sequenced/core';
import { contendersOn, OURS, type Workload } from '../../workload.js';
import type { Load, Screen } from '../engines/engine.js';
import { B_TREE, type CreateOrder, loadBTree, SORTED_ARRAY, sortedArray } from '../engines/hand-kept.js';
import { mapOf, observe } from '../engines/sequenced.js';
import { fold } from '../numbers.js';
import { describePage, PAGE_SIZE } from '../tracks.js';
import { Editor, indexById } from './editor.js';
import { BY, type Issue, makeIssues, VIEW_WARM_UP_MS } from './issues.js';

interface Scroller extends Screen {
  scrollTo(start: number): void;
  put(issue: Issue): void;
  remove(issue: Issue): void;
}

/** Stores the rows by id. The function that it gives sorts them, and shows the page at `start`. */
type Store = (issues: readonly Issue[]) => (start: number) => Scroller;

const storeInSequenced: Store = (issues) => {
  const byId = mapOf(issues);
  return (start) => {
    const window = sliced(sorted(byId.sequencedValues(), BY.rank), start, start + PAGE_SIZE);
    return Object.assign(observe(window), {
      scrollTo: (next: number) => window.setRange(next, next + PAGE_SIZE),
      put: (issue: Issue) => void byId.set(issue.id, issue),
      remove: (issue: Issue) => void byId.delete(issue.id),
    });
  };
};

function storeByHand(createOrder: CreateOrder): Store {
  return (issues) => {
    const byId = indexById(issues);
    return (first) => {
      const order = createOrder([...byId.values()], BY.rank);
      let start = first;
      const scroller: Scroller = {
        page: order.page(start),
        scrollTo(next) {
          start = next;
          scroller.page = order.page(start);
        },
        put(issue) {
          const previous = byId.get(issue.id);
          if (previous) order.remove(previous);
          byId.set(issue.id, issue);
          order.add(issue);
          scroller.scrollTo(start);
        },
        remove(issue) {
          byId.delete(issue.id);
          order.remove(issue);
          scroller.scrollTo(start);
        },
      };
      return scroller;
    };
  };
}

const BY_POSITION = { [OURS]: () => storeInSequenced, [SORTED_ARRAY]: () => storeByHand(sortedArray) };
const AT_THE_FRONT = { [OURS]: () => storeInSequenced, [B_TREE]: async () => storeByHand(await loadBTree()) };

const middleOf = (size: number): number => Math.floor(size / 2);
const checksumOf = (issues: readonly Issue[], seed = 0): number =>
  issues.reduce((sum, { rank }) => fold(sum, rank), seed);

/** Each step gets a newly filled store, so the sorting is timed however late it is done. `work` gives a checksum. */
function fromUnsorted(
  stores: Record<string, Load<Store>>,
  work: (show: ReturnType<Store>, ordered: readonly Issue[]) => number,
  expected: (ordered: Issue[]) => number,
  initial = makeIssues,
): Workload {
  return {
    contenders: contendersOn(stores, (load) => async (size) => {
      const store = await load();
      const ordered = makeIssues(size).sort(BY.rank);
      let show: ReturnType<Store>;
      let checksum = 0;
      return {
        prepare() {
          show = store(initial(size));
        },
        step() {
          checksum = work(show, ordered);
        },
        result: () => checksum,
      };
    }),
    expected: (size) => expected(makeIssues(size).sort(BY.rank)),
    warmUpMs: VIEW_WARM_UP_MS,
  };
}

/** Sorts, and shows the page in the middle. */
export const middlePage: Workload = fromUnsorted(
  BY_POSITION,
  (show, { length }) => checksumOf(show(middleOf(length)).page),
  (ordered) => checksumOf(ordered.splice(middleOf(ordered.length), PAGE_SIZE)),
);

/** Sorts, and shows the first page. */
export const firstSortedPage: Workload = fromUnsorted(
  BY_POSITION,
  (show) => checksumOf(show(0).page),
  (ordered) => checksumOf(ordered.slice(0, PAGE_SIZE)),
);

/** Sorts, and shows the last page. */
export const lastSortedPage: Workload = fromUnsorted(
  { [OURS]: BY_POSITION[OURS] },
  (show, { length }) => checksumOf(show(length - PAGE_SIZE).page),
  (ordered) => checksumOf(ordered.slice(-PAGE_SIZE)),
);

/** Sorts, and shows every page in turn. */
export const scrollToEnd: Workload = fromUnsorted(
  BY_POSITION,
  (show, { length }) => {
    const scroller = show(0);
    let checksum = 0;
    for (let start = 0; start < length; start += PAGE_SIZE) {
      scroller.scrollTo(start);
      checksum = checksumOf(scroller.page, checksum);
    }
    return checksum;
  },
  checksumOf,
);

/** Sorts, and deletes the first row until a tenth are gone. */
export const deleteFirst: Workload = fromUnsorted(
  { ...BY_POSITION, ...AT_THE_FRONT },
  (show, { length }) => {
    const scroller = show(0);
    for (let count = 0; count < length / 10; count++) scroller.remove(scroller.page[0]);
    return checksumOf(scroller.page);
  },
  (ordered) => checksumOf(ordered.splice(Math.ceil(ordered.length / 10), PAGE_SIZE)),
);

/** Adds the rows one by one to an empty store, each ahead of all the others. */
export const reverseArrival: Workload = {
  ...fromUnsorted(
    AT_THE_FRONT,
    (show, ordered) => {
      const scroller = show(0);
      for (let place = ordered.length - 1; place >= 0; place--) scroller.put(ordered[place]);
      return checksumOf(scroller.page);
    },
    (ordered) => checksumOf(ordered.slice(0, PAGE_SIZE)),
    () => [],
  ),
  operations: (size) => size,
};

/** Replaces a random row while the page in the middle is shown. About half of the edits shift it. */
export const middleEdit: Workload = {
  contenders: contendersOn(BY_POSITION, (load) => (size) => {
    const editor = new Editor(size);
    const scroller = load()(editor.issues)(middleOf(size));
    return { step: () => scroller.put(editor.edit().next), result: () => describePage(scroller.page) };
  }),
  expected(size, steps) {
    const editor = new Editor(size);
    for (let step = 0; step < steps; step++) editor.edit();
    return describePage(editor.issues.sort(BY.rank).splice(middleOf(size), PAGE_SIZE));
  },
  warmUpMs: VIEW_WARM_UP_MS,
};
