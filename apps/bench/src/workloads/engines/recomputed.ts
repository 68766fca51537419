// Hand-written code that keeps only an array, and works the page out again after each change.
import type { Comparator } from '@sequenced/core';
import { BY, type Issue, isOpen, matching, pageOf } from '../issues/issues.js';
import { PAGE_SIZE } from '../tracks.js';
import type { OpenSearch, OpenTable, Search, Table } from './engine.js';

export const ARRAY = 'Plain array';
export const ONE_PASS = 'One pass for the top 50';

/** The first page without sorting the rest. Ties stay in source order. */
export function topOf<T>(rows: readonly T[], predicate: (row: T) => boolean, comparator: Comparator<T>): T[] {
  const top: T[] = [];
  for (const row of rows) {
    if (!predicate(row) || (top.length === PAGE_SIZE && comparator(row, top[PAGE_SIZE - 1]) >= 0)) continue;
    let place = Math.min(top.length, PAGE_SIZE - 1);
    for (; place > 0 && comparator(row, top[place - 1]) < 0; place--) top[place] = top[place - 1];
    top[place] = row;
  }
  return top;
}

function recomputing(select: typeof topOf<Issue>): OpenTable<'replaceAll' | 'sortBy' | 'refetch'> {
  return (initial, initialKey) => {
    let issues = initial.slice();
    let key = initialKey;
    let places: Map<string, number> | undefined;
    const show = (): void => {
      table.page = select(issues, isOpen, BY[key]);
    };
    const table: Omit<Table, 'replace'> = {
      page: [],
      replaceAll(edits) {
        places ??= new Map(issues.map(({ id }, place) => [id, place]));
        for (const { next } of edits) issues[places.get(next.id) as number] = next;
        show();
      },
      sortBy(next) {
        key = next;
        show();
      },
      refetch(reply) {
        issues = reply as Issue[];
        places = undefined;
        show();
      },
    };
    show();
    return table;
  };
}

export const openArray = recomputing(pageOf);
export const openOnePass = recomputing(topOf);

/** Filters `prepare(issues)`, which is computed once, and takes the page from the matches. */
function filtering(prepare: (issues: readonly Issue[]) => readonly Issue[], toPage: (found: Issue[]) => Issue[]) {
  const open: OpenSearch = (issues, totals) => {
    const rows = prepare(issues);
    const search: Search = {
      page: [],
      type(query) {
        const found = rows.filter(matching(query));
        if (totals !== 'none') search.count = found.length;
        if (totals === 'sum') search.sum = found.reduce((sum, issue) => sum + issue.status, 0);
        search.page = toPage(found);
      },
    };
    return search;
  };
  return open;
}

export const searchArray = filtering(
  (issues) => issues,
  (found) => found.sort(BY.rank).slice(0, PAGE_SIZE),
);

export const searchSortedArray = filtering(
  (issues) => issues.toSorted(BY.rank),
  (found) => found.slice(0, PAGE_SIZE),
);

/** Stops at the end of the page, so it cannot give totals. */
export const scanSortedArray: OpenSearch = (issues) => {
  const ordered = issues.toSorted(BY.rank);
  const search: Search = {
    page: [],
    type(query) {
      const matches = matching(query);
      const page: Issue[] = [];
      for (const issue of ordered) if (matches(issue) && page.push(issue) === PAGE_SIZE) break;
      search.page = page;
    },
  };
  return search;
};
