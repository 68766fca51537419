import { aggregated, filtered, mapped, type Sequence, sorted, watchVersion } from '@sequenced/core';
import { OURS } from '../../workload.js';
import { BY, type Issue, matching } from '../issues/issues.js';
import { PAGE_SIZE } from '../tracks.js';
import type { Load, OpenSearch, Screen, Search } from './engine.js';
import { mapOf, observePage } from './sequenced.js';

type Show = (found: Sequence<Issue>) => Pick<Search, 'page'>;

const byRank = (found: Sequence<Issue>): Sequence<Issue> => sorted(found, BY.rank);

/** Reads now and after each change, as a hook does. */
function watch(view: Sequence<Issue>, read: () => void): void {
  watchVersion(view, read);
  read();
}

function searching(show: Show, arrange = (all: Sequence<Issue>) => all): OpenSearch {
  return (issues, totals) => {
    const found = filtered(arrange(mapOf(issues).sequencedValues()), matching(''));
    const search: Search = Object.assign(show(found), { type: (query: string) => found.setPredicate(matching(query)) });
    if (totals !== 'none') {
      watch(found, () => {
        search.count = found.size;
      });
    }
    if (totals === 'sum') {
      const sum = aggregated(found, { empty: 0, of: (issue) => issue.status, combine: (a, b) => a + b });
      sum.subscribe(() => {
        search.sum = sum.value;
      });
    }
    return search;
  };
}

/** A search whose page is delivered by `follow`. */
function following(follow: (ordered: Sequence<Issue>, show: (page: readonly Issue[]) => void) => unknown): OpenSearch {
  return searching((found) => {
    const screen: Screen = { page: [] };
    follow(byRank(found), (page) => {
      screen.page = page;
    });
    return screen;
  });
}

export const openSearch: OpenSearch = searching((found) => observePage(byRank(found)));

/** Other ways to the same page. */
export const SEARCH_VARIANTS: Record<string, Load<OpenSearch>> = {
  [`${OURS}, sorted first`]: () => searching(observePage, byRank),
  [`${OURS}, reversed`]: () => searching((found) => observePage(sorted(found, (a, b) => b.rank - a.rank).reversed())),
  [`${OURS}, mapped`]: () => searching((found) => observePage(mapped(byRank(found), ({ id, rank }) => ({ id, rank })))),
  [`${OURS}, hook`]: () => following((ordered, show) => watch(ordered, () => show(ordered.slice(0, PAGE_SIZE)))),
  async [`${OURS}, RxJS`]() {
    const { observeSlice } = await import('@sequenced/rxjs');
    return following((ordered, show) => observeSlice(ordered, 0, PAGE_SIZE).subscribe(show));
  },
  async [`${OURS}, signals`]() {
    const { effect } = await import('@preact/signals-core');
    const { tracked } = await import('@sequenced/signals');
    return following((ordered, show) => {
      const reads = tracked(ordered);
      effect(() => show(reads.slice(0, PAGE_SIZE)));
    });
  },
};
