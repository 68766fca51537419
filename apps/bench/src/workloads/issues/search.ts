import { contendersOn, OURS, type Workload, ZERO } from '../../workload.js';
import type { Load, OpenSearch, Search, Totals } from '../engines/engine.js';
import { ARRAY, scanSortedArray, searchArray, searchSortedArray } from '../engines/recomputed.js';
import { openSearch, SEARCH_VARIANTS } from '../engines/sequenced-search.js';
import { describePage } from '../tracks.js';
import { makeIssues, matching, pageOf, VIEW_WARM_UP_MS, WORDS } from './issues.js';

export const FILTERED_SORTED_ARRAY = 'Filtering a sorted array';

/** A six-letter word is typed, and deleted again. */
export const QUERIES = [1, 2, 3, 4, 5, 6, 5, 4, 3, 2, 1, 0].map((length) => WORDS[7].slice(0, length));

type Shown = Omit<Search, 'type'>;

function typing(totals: Totals, searches: Record<string, Load<OpenSearch>>): Workload {
  return {
    contenders: contendersOn(searches, (load) => async (size) => {
      const search = (await load())(makeIssues(size), totals);
      let shown: Shown[] = [];
      return {
        step() {
          shown = QUERIES.map((query) => {
            search.type(query);
            return { page: search.page, count: search.count, sum: search.sum };
          });
        },
        result: () => shown.map((screen) => ({ ...screen, page: describePage(screen.page) })),
      };
    }),
    expected: (size) =>
      QUERIES.map((query) => {
        const found = makeIssues(size).filter(matching(query));
        return {
          page: describePage(pageOf(found, () => true)),
          count: totals === 'none' ? undefined : found.length,
          sum: totals === 'sum' ? found.reduce((sum, issue) => sum + issue.status, 0) : undefined,
        };
      }),
    operations: () => QUERIES.length,
    warmUpMs: VIEW_WARM_UP_MS,
  };
}

const WITH_TOTALS: Record<string, Load<OpenSearch>> = {
  [OURS]: () => openSearch,
  [ARRAY]: () => searchArray,
  [FILTERED_SORTED_ARRAY]: () => searchSortedArray,
  crossfilter: async () => (await import('../engines/crossfilter.js')).openSearch,
};

/** A keystroke in a search box, with the first page on screen. Every keystroke's page is checked. */
export const keystroke: Workload = typing('none', {
  ...WITH_TOTALS,
  ...SEARCH_VARIANTS,
  'Scanning a sorted array for 50': () => scanSortedArray,
  [ZERO]: async () => (await import('../engines/zero.js')).openSearch,
});

/** With the number of matches on screen too. Zero has no aggregates. */
export const keystrokeWithCount: Workload = typing('count', WITH_TOTALS);

/** With their number and a sum. */
export const keystrokeWithSum: Workload = typing('sum', WITH_TOTALS);
