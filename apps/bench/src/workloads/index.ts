export { append } from './append.js';
export { doublesAppend, doublesCopy, doublesSum } from './doubles.js';
export { comparingAll, comparingCached, comparingEdit, comparingPage, comparingTitles } from './issues/comparators.js';
export {
  coldEdit,
  firstEdit,
  issueBatch,
  issueEdit,
  issueEditAmongTies,
  issueEditCollated,
  refetch,
  shuffledRefetch,
} from './issues/edits.js';
export {
  deleteFirst,
  firstSortedPage,
  lastSortedPage,
  middleEdit,
  middlePage,
  reverseArrival,
  scrollToEnd,
} from './issues/far-reads.js';
export { editedMemory, loadedMemory, manyViews } from './issues/footprint.js';
export { joinEdit, joinLoad, joinRename } from './issues/joins.js';
export { longPage } from './issues/long-page.js';
export { firstIssuePage, newOrder, newViews } from './issues/pages.js';
export { keystroke, keystrokeWithCount, keystrokeWithSum } from './issues/search.js';
export { remountedPage, unobservedIndex, unobservedPage } from './issues/unobserved.js';
export { wholeViewEdit, wholeViewKeystroke, wholeViewOrder } from './issues/whole-view.js';
export { keyedEdit, keyedMove } from './keyed.js';
export { lruOfIntegers, lruOfStrings } from './lru.js';
export { memory, memoryOfIntegers } from './memory.js';
export { move } from './move.js';
export { queue } from './queue.js';
export { treeEdit, treeGet, treeToggle } from './tree.js';
export { comparatorChange, predicateChange } from './view-change.js';
export { viewEdit } from './view-edit.js';
export { viewLoad } from './view-load.js';
export { bareExternalEdit, externalEdit, externalGrowth } from './writers/external.js';
export { bareRejectedEdit, rejectedEdit } from './writers/optimistic.js';
export { answeredEdit, pageLoad, pageLoadWithin, push, wholeLoad } from './writers/server.js';
export { pushAfterLoad, pushAfterSort, recordedSort, undoneSort, undoneSortAfterPush } from './writers/sorts.js';
export { confirm, lateConfirm, lateRevert, lateUndo, revert, undo } from './writers/taking-back.js';
