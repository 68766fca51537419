import crossfilter from 'crossfilter2';
import type { Issue } from '../issues/issues.js';
import { PAGE_SIZE } from '../tracks.js';
import type { OpenSearch, OpenTable, Search, Table } from './engine.js';

export const openTable: OpenTable<'replaceAll' | 'sortBy'> = (issues, key) => {
  const rows = crossfilter(issues as Issue[]);
  rows.dimension((issue) => Number(issue.open)).filterExact(1);
  let order = rows.dimension((issue) => issue[key]);
  const table: Pick<Table, 'page' | 'replaceAll' | 'sortBy'> = {
    page: order.bottom(PAGE_SIZE),
    // It has no update.
    replaceAll(edits) {
      const gone = new Set(edits.map(({ previous }) => previous));
      rows.remove((issue) => gone.has(issue));
      rows.add(edits.map(({ next }) => next));
      table.page = order.bottom(PAGE_SIZE);
    },
    sortBy(next) {
      order.dispose();
      order = rows.dimension((issue) => issue[next]);
      table.page = order.bottom(PAGE_SIZE);
    },
  };
  return table;
};

export const openSearch: OpenSearch = (issues, totals) => {
  const rows = crossfilter(issues as Issue[]);
  const order = rows.dimension((issue) => issue.rank);
  const texts = rows.dimension((issue) => issue.text);
  const count = totals === 'none' ? undefined : rows.groupAll<number>().reduceCount();
  const sum = totals === 'sum' ? rows.groupAll<number>().reduceSum((issue) => issue.status) : undefined;
  const search: Search = {
    page: [],
    type(query) {
      texts.filterFunction((text) => (text as string).includes(query));
      search.page = order.bottom(PAGE_SIZE);
      search.count = count?.value();
      search.sum = sum?.value();
    },
  };
  return search;
};
