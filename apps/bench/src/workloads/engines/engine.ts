import type { Edit } from '../issues/editor.js';
import type { Issue, SortKey } from '../issues/issues.js';

/** `page` is what an observer last read, so a notification that does not come shows as a wrong result. */
export interface Screen<T = Issue> {
  page: readonly T[];
}

/** The first page of the open issues, in some order. */
export interface Table extends Screen {
  replace(edit: Edit): void | Promise<void>;
  replaceAll(edits: readonly Edit[]): void;
  /** As if for the first time: no index is left from an earlier use of the order. */
  sortBy(key: SortKey): void;
  refetch(reply: readonly Issue[]): void;
}

/** Gives a table that can do at least `Able`. */
export type OpenTable<Able extends keyof Table = keyof Table> = (
  issues: readonly Issue[],
  key: SortKey,
) => Pick<Table, Able | 'page'> | Promise<Pick<Table, Able | 'page'>>;

/** What a search shows beside its page: nothing, the number of matches, or also the sum of their statuses. */
export type Totals = 'none' | 'count' | 'sum';

/** The first page by rank of the issues whose text has a query. */
export interface Search extends Screen<Pick<Issue, 'id' | 'rank'>> {
  count?: number;
  sum?: number;
  type(query: string): void;
}

export type OpenSearch = (issues: readonly Issue[], totals: Totals) => Search;

/** One observed view for each project. */
export type OpenProjects = (issues: readonly Issue[], projects: readonly string[]) => Screen[];

/** Imports a peer outside the clock, and only in the process that measures it. */
export type Load<T> = () => T | Promise<T>;
