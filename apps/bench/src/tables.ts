import type { WorkloadName } from './case.js';
import { beside, besideItself, type Row, type Table, variant } from './rows.js';
import { OURS } from './workload.js';
import { ARRAY } from './workloads/engines/recomputed.js';
import { OURS_AFTER_EVERY_CLASS } from './workloads/every-class.js';
import { FILTERED_SORTED_ARRAY } from './workloads/issues/search.js';
import { OURS_WITH_STRING_IDS } from './workloads/view-edit.js';
import { PLAIN, WHILE_WAITING } from './workloads/writers/server.js';
import { AMONG_WRITERS } from './workloads/writers/sorts.js';

const SMALL = 1000;
const LARGE = 100_000;
const HUGE = 1_000_000;

function serverRows(): Row[] {
  const push = beside('push', 'A push', 'push', LARGE);
  return [
    beside('answered', 'An edit and its answer', 'answeredEdit', LARGE),
    variant(push, 'rival', 'A push of one row', OURS, ['TanStack DB']),
    variant(push, 'plain', '… beside a map without a connection', OURS, [PLAIN]),
    besideItself(push, 'waiting', '… with 1,000 mutations waiting', { contender: WHILE_WAITING }, 'None waiting'),
    beside('load-page', 'A page of 50 rows', 'pageLoad', LARGE),
    beside('load-within', '… with a `within` test', 'pageLoadWithin', LARGE),
    beside('load-whole', 'A whole refetch with revisions, 1% changed', 'wholeLoad', LARGE),
  ];
}

function screenRows(size: number): Row[] {
  const search = beside('search', 'A search keystroke', 'keystroke', size);
  const through = (way: string, title: string, peer = ARRAY): Row =>
    variant(search, way.toLowerCase().replace(' ', '-'), title, `${OURS}, ${way}`, [peer]);
  return [
    search,
    beside('search-count', '… with a count', 'keystrokeWithCount', size),
    beside('search-sum', '… with a count and a sum', 'keystrokeWithSum', size),
    through('sorted first', '… sorted before it is filtered', FILTERED_SORTED_ARRAY),
    through('reversed', '… through `reversed()`'),
    through('mapped', '… through `mapped`'),
    through('hook', '… read as `useSlice` reads'),
    through('RxJS', '… through `observeSlice`'),
    through('signals', '… through a tracked `slice`'),
    beside('order', 'A new order', 'newOrder', size),
    beside('first-page', 'From an array to the first page', 'firstIssuePage', size),
    beside('new-views', 'New views on a loaded map', 'newViews', size),
    beside('refetch', 'A refetch in which 1% differs', 'refetch', size),
    beside('refetch-shuffled', '… and whose rows are shuffled', 'shuffledRefetch', size),
    beside('replace', 'One edit', 'issueEdit', size),
    beside('replace-ties', '… sorted by a key with five values', 'issueEditAmongTies', size),
    beside('replace-collator', '… sorted by a collator', 'issueEditCollated', size),
    beside('cold-first', 'The first edit of a process', 'firstEdit', size),
    beside('cold-next', 'Each of the next 20, in cold code', 'coldEdit', size),
    beside('batch', '1,000 edits in a batch', 'issueBatch', size),
  ];
}

const atBothSizes = (name: string, title: string, workload: WorkloadName): Row[] =>
  [SMALL, LARGE].map((size) => beside(name, title, workload, size));

/** The row, and the same in a process that has used every collection class. */
const withMixed = (row: Row): Row[] => [row, variant(row, 'mixed', '… mixed', OURS_AFTER_EVERY_CLASS)];

/** Settling an edit: soon after it, long after it, and in a small collection. */
function settling(name: 'undo' | 'revert' | 'confirm', title: string, late: WorkloadName): Row[] {
  const row = beside(name, title, name, LARGE);
  return [
    row,
    besideItself(row, 'late', '… after 100,000 external edits', { workload: late }, 'After 100'),
    besideItself(row, 'small', '… in a small map', { size: SMALL }, 'At 100,000 rows'),
  ];
}

const edit = beside('edit', 'Replace a random row', 'viewEdit', LARGE);
const move = beside('move', 'Move a random entry, observed', 'move', 10_000);
const firstSorted = beside('sorted-page', 'Sort, and show the first page', 'firstSortedPage', LARGE);
const filters = beside('many-views', '1,000 `filtered` views of 10 rows each, in all', 'manyViews', 10_000);

const ROWS: Record<string, Row[]> = {
  tracks: [
    edit,
    besideItself(edit, 'strings', '… with string ids', { contender: OURS_WITH_STRING_IDS }, 'Integer ids'),
    besideItself(edit, 'scale', '… among ten times as many', { size: HUGE }, 'At 100,000 rows'),
    beside('load', 'Load the rows and build the views', 'viewLoad', LARGE),
    beside('predicate', 'A new predicate: a quarter leave, a quarter enter', 'predicateChange', LARGE),
    beside('comparator', 'An unrelated comparator', 'comparatorChange', LARGE),
  ],
  collections: [
    ...withMixed(beside('append', 'Append with one listener', 'append', LARGE)),
    ...withMixed(beside('queue', 'Add last and poll first, unobserved', 'queue', SMALL)),
    beside('lru-strings', 'LRU lookup, string keys', 'lruOfStrings', LARGE),
    beside('lru-integers', 'LRU lookup, integer keys', 'lruOfIntegers', LARGE),
    beside('tree-get', '`TreeMap` get', 'treeGet', LARGE),
    beside('tree-edit', '`TreeMap` set or delete', 'treeEdit', LARGE),
    beside('toggle', '`TreeMap` get, then set or delete', 'treeToggle', LARGE),
    ...withMixed(beside('doubles-append', '`DoubleArrayList` append', 'doublesAppend', HUGE)),
    beside('doubles-sum', '`DoubleArrayList` indexed sum, an item', 'doublesSum', HUGE),
    beside('doubles-copy', '`DoubleArrayList` bulk copy, in and out', 'doublesCopy', HUGE),
    beside('keyed-edit', 'Set a random key, observed', 'keyedEdit', LARGE),
    beside('keyed-move', 'Set a random key and move it last, observed', 'keyedMove', LARGE),
    move,
    beside('move-large', move.title, 'move', HUGE),
    besideItself(move, 'scale', '… beside a smaller map', { size: HUGE }, 'At 10,000 rows'),
  ],
  large: screenRows(LARGE),
  small: screenRows(SMALL),
  far: [
    ...atBothSizes('middle-page', 'Sort, and show the page in the middle', 'middlePage'),
    ...atBothSizes('middle-edit', 'One edit while that page is shown', 'middleEdit'),
    ...atBothSizes('scroll', 'Sort, and scroll to the end page by page', 'scrollToEnd'),
    ...atBothSizes('delete-first', 'Sort, and delete the first row until a tenth are gone', 'deleteFirst'),
    ...atBothSizes('arrive', 'Add a row, as they arrive in reverse order', 'reverseArrival'),
  ],
  ends: [
    firstSorted,
    besideItself(firstSorted, 'last', '… or the last page', { workload: 'lastSortedPage' }, 'The first page'),
    beside('sorted-long', '… or a first page of 1,001 rows', 'longPage', LARGE),
  ],
  unobserved: [
    beside('unobserved-index', 'An edit, then `get` on a `keyed` index', 'unobservedIndex', LARGE),
    beside('unobserved-page', 'An edit, then a read of the page', 'unobservedPage', LARGE),
    beside('unobserved-remount', 'An edit, then mounting and unmounting the page', 'remountedPage', LARGE),
  ],
  whole: [
    ...atBothSizes('whole-edit', 'One edit', 'wholeViewEdit'),
    ...atBothSizes('whole-search', 'A search keystroke', 'wholeViewKeystroke'),
    ...atBothSizes('whole-order', 'A new order', 'wholeViewOrder'),
  ],
  writers: [
    beside('external', 'An external edit under a window', 'externalEdit', LARGE),
    beside('external-bare', '… on a map that nothing observes', 'bareExternalEdit', LARGE),
    { ...beside('external-heap', 'Heap growth over a million of them', 'externalGrowth', LARGE), withoutRatio: true },
    beside('optimistic', 'An optimistic edit and its revert, under a window', 'rejectedEdit', LARGE),
    beside('optimistic-bare', '… with one listener on the map', 'bareRejectedEdit', LARGE),
    ...settling('undo', 'An undo', 'lateUndo'),
    ...settling('revert', 'A revert', 'lateRevert'),
    ...settling('confirm', 'A confirm', 'lateConfirm'),
  ],
  sorts: [
    ...[
      beside('sort', 'Sort the map', 'recordedSort', LARGE),
      beside('sort-undo', 'Undo that', 'undoneSort', LARGE),
    ].flatMap((row) => [row, variant(row, 'shared', '… once others have written', AMONG_WRITERS)]),
    beside('sort-push', 'The first external edit after a sort', 'pushAfterSort', LARGE),
    beside('sort-push-undo', 'Undo the sort after that', 'undoneSortAfterPush', LARGE),
    beside('sort-push-load', 'The first external edit after a load that is an undo step', 'pushAfterLoad', LARGE),
  ],
  server: serverRows(),
  joins: [
    beside('join-edit', 'Edit one issue', 'joinEdit', LARGE),
    beside('join-rename', 'Rename one user, who has about 100 issues', 'joinRename', LARGE),
    beside('join-load', 'From two arrays to the first page', 'joinLoad', LARGE),
  ],
  comparing: [
    beside('comparing-page', 'The first page by two numbers', 'comparingPage', LARGE),
    beside('comparing-all', 'Every row by two numbers', 'comparingAll', LARGE),
    beside('comparing-edit', 'One edit under that order', 'comparingEdit', LARGE),
    beside('comparing-titles', 'The first page by a collator', 'comparingTitles', LARGE),
    beside('comparing-cached', 'Every row by a costly key, with `cache`', 'comparingCached', LARGE),
  ],
  memory: [
    ...atBothSizes('memory-loaded', 'A map with filter, sort and first page, a row', 'loadedMemory'),
    ...atBothSizes('memory-edited', '… after every row was replaced', 'editedMemory'),
    filters,
    variant(filters, 'grouped', '… as one `grouped` view', `${OURS}, grouped`),
    beside('memory-map', 'An unobserved `LinkedHashMap`, an entry', 'memory', HUGE),
    beside('memory-integers', '… with dense integer keys', 'memoryOfIntegers', HUGE),
  ],
};

export const TABLES: Table[] = Object.entries(ROWS).map(([name, rows]) => ({ name, rows }));
