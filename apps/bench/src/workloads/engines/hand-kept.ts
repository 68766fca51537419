// Hand-written code that keeps a `Map` by id and a sorted structure, and reads the page only when an edit reaches it.
import type { Comparator } from '@sequenced/core';
import { type Edit, editsIn, indexById } from '../issues/editor.js';
import { type Issue, isOpen, STRICTLY_BY } from '../issues/issues.js';
import { PAGE_SIZE } from '../tracks.js';
import type { Load, OpenTable, Table } from './engine.js';

export const B_TREE = 'Hand-kept B-tree';
export const SORTED_ARRAY = 'Hand-kept sorted array';

export interface Order {
  add(issue: Issue): void;
  remove(issue: Issue): void;
  page(start: number): Issue[];
}

/** May keep and change `issues`. */
export type CreateOrder = (issues: Issue[], comparator: Comparator<Issue>) => Order;

export const sortedArray: CreateOrder = (issues, comparator) => {
  issues.sort(comparator);
  const placeOf = (issue: Issue): number => {
    let low = 0;
    for (let high = issues.length; low < high; ) {
      const middle = (low + high) >>> 1;
      if (comparator(issues[middle], issue) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  return {
    add: (issue) => void issues.splice(placeOf(issue), 0, issue),
    remove: (issue) => void issues.splice(placeOf(issue), 1),
    page: (start) => issues.slice(start, start + PAGE_SIZE),
  };
};

/** It has no access by position, so a page costs a walk from the first row. */
export const loadBTree: Load<CreateOrder> = async () => {
  const { BTree } = await import('../sorted-btree.js');
  return (issues, comparator) => {
    const tree = new BTree<Issue, undefined>(undefined, comparator);
    for (const issue of issues) tree.set(issue, undefined);
    return {
      add: (issue) => void tree.set(issue, undefined),
      remove: (issue) => void tree.delete(issue),
      page(start) {
        const page: Issue[] = [];
        tree.forEachPair((issue, _, place) =>
          place >= start && page.push(issue) === PAGE_SIZE ? { break: true } : undefined,
        );
        return page;
      },
    };
  };
};

function keeping(createOrder: CreateOrder): OpenTable<'replace' | 'replaceAll' | 'refetch'> {
  return (issues, key) => {
    const comparator = STRICTLY_BY[key];
    const byId = indexById(issues);
    const order = createOrder(issues.filter(isOpen), comparator);
    let stale = false;
    const reachesPage = (issue: Issue): boolean =>
      issue.open && (table.page.length < PAGE_SIZE || comparator(issue, table.page[PAGE_SIZE - 1]) <= 0);
    const reorder = (next: Issue, previous: Issue): void => {
      stale ||= reachesPage(previous) || reachesPage(next);
      if (previous.open) order.remove(previous);
      if (next.open) order.add(next);
    };
    const put = ({ next }: Edit): void => {
      reorder(next, byId.get(next.id) as Issue);
      byId.set(next.id, next);
    };
    const show = (): void => {
      if (stale) table.page = order.page(0);
      stale = false;
    };
    const table: Omit<Table, 'sortBy'> = {
      page: order.page(0),
      replace(edit) {
        put(edit);
        show();
      },
      replaceAll(edits) {
        for (const edit of edits) put(edit);
        show();
      },
      refetch(reply) {
        for (const { next, previous } of editsIn(reply, byId)) reorder(next, previous);
        show();
      },
    };
    return table;
  };
}

export const openSortedArray = keeping(sortedArray);
export const loadBTreeTable = async () => keeping(await loadBTree());
