import { type Comparator, comparing, sorted } from '@sequenced/core';
import { contendersOn, OURS, type Workload } from '../../workload.js';
import { mapOf, observePage } from '../engines/sequenced.js';
import { describePage, PAGE_SIZE } from '../tracks.js';
import { Editor } from './editor.js';
import { collate, type Issue, makeIssues, VIEW_WARM_UP_MS } from './issues.js';

/** The same order, built by `comparing` and written by hand. */
interface Pair {
  built(): Comparator<Issue>;
  written: Comparator<Issue>;
}

const NUMBERS: Pair = {
  built: () => comparing((issue: Issue) => issue.status).thenComparing((issue) => issue.rank, { descending: true }),
  written: (a, b) => a.status - b.status || b.rank - a.rank,
};

const TITLES: Pair = {
  built: () => comparing((issue: Issue) => issue.title, { comparator: collate }),
  written: (a, b) => collate(a.title, b.title),
};

/** A key that takes work: the title without its accents and capitals. */
const plainTitle = (issue: Issue): string => issue.title.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

const PLAIN_TITLES: Pair = {
  built: () => comparing(plainTitle, { cache: true }),
  written(a, b) {
    const [first, second] = [plainTitle(a), plainTitle(b)];
    return first < second ? -1 : +(first > second);
  },
};

const bothOf = ({ built, written }: Pair) => ({ [OURS]: built, 'A hand-written comparator': () => written });

/** Makes a sorted view of a loaded map, and reads its first `count` rows while a page is observed. */
function sorting(pair: Pair, count: number): Workload {
  return {
    contenders: contendersOn(bothOf(pair), (comparator) => (size) => {
      const values = mapOf(makeIssues(size)).sequencedValues();
      let rows: readonly Issue[] = [];
      return {
        step() {
          const ordered = sorted(values, comparator());
          const screen = observePage(ordered);
          rows = ordered.slice(0, count);
          screen.stop();
        },
        result: () => describePage(rows),
      };
    }),
    expected: (size) => describePage(makeIssues(size).sort(pair.written).slice(0, count)),
    warmUpMs: VIEW_WARM_UP_MS,
  };
}

export const comparingPage: Workload = sorting(NUMBERS, PAGE_SIZE);
export const comparingAll: Workload = sorting(NUMBERS, Number.POSITIVE_INFINITY);
export const comparingCached: Workload = sorting(PLAIN_TITLES, Number.POSITIVE_INFINITY);
export const comparingTitles: Workload = sorting(TITLES, PAGE_SIZE);

/** Replaces a random row under the first page. */
export const comparingEdit: Workload = {
  contenders: contendersOn(bothOf(NUMBERS), (comparator) => (size) => {
    const editor = new Editor(size);
    const byId = mapOf(editor.issues);
    const screen = observePage(sorted(byId.sequencedValues(), comparator()));
    return {
      step() {
        const { next } = editor.edit();
        byId.set(next.id, next);
      },
      result: () => describePage(screen.page),
    };
  }),
  expected(size, steps) {
    const editor = new Editor(size);
    for (let step = 0; step < steps; step++) editor.edit();
    return describePage(editor.issues.sort(NUMBERS.written).slice(0, PAGE_SIZE));
  },
  warmUpMs: VIEW_WARM_UP_MS,
};
