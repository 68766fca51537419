// Each way to keep a table, under the name that the results give it, ready to be spread into a workload's contenders.
import { OURS, ZERO } from '../../workload.js';
import { B_TREE, loadBTreeTable, openSortedArray, SORTED_ARRAY } from './hand-kept.js';
import { ARRAY, ONE_PASS, openArray, openOnePass } from './recomputed.js';
import { openTable } from './sequenced.js';

export const ours = { [OURS]: () => openTable };
export const zero = { [ZERO]: async () => (await import('./zero.js')).openTable };
export const crossfilter = { crossfilter: async () => (await import('./crossfilter.js')).openTable };
export const tanStack = { 'TanStack DB': async () => (await import('./tanstack.js')).openTable };
export const bTree = { [B_TREE]: loadBTreeTable };
export const sortedArray = { [SORTED_ARRAY]: () => openSortedArray };
export const array = { [ARRAY]: () => openArray };
export const onePass = { [ONE_PASS]: () => openOnePass };
