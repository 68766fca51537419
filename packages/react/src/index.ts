'use client';

// Every hook starts with 'use no memo'. Hooks read collections that change in place, so React Compiler, which an app
// runs on a linked package too, would keep stale results.
export { useAggregate } from './use-aggregate.js';
export { useAt } from './use-at.js';
export { useChanges } from './use-changes.js';
export { useCollection } from './use-collection.js';
export { useFirst } from './use-first.js';
export { useHas } from './use-has.js';
export { type HistoryState, useHistory } from './use-history.js';
export { useItems } from './use-items.js';
export { useLast } from './use-last.js';
export { useSelector } from './use-selector.js';
export { useSize } from './use-size.js';
export { useSlice } from './use-slice.js';
export { useValue } from './use-value.js';
