import { createRequire } from 'node:module';
import type SortedBTree from 'sorted-btree';

// Node and bundlers disagree on the default import of this CommonJS package; `require` is the same in both.
export const BTree: typeof SortedBTree = createRequire(import.meta.url)('sorted-btree').default;
