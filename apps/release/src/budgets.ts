export interface Budget {
  /** The folder's name under `packages/`. */
  id: string;
  /** The exports that an app imports; all of them when absent. */
  only?: string[];
  /** What the app imports from core beside them. Core then counts too. */
  withCore?: string[];
  /** The most bytes, minified and gzipped, with dependencies and without peers. Without it the size is only shown. */
  limit?: number;
  /** Where the limit is missed: the bytes reached. The miss is reported with each run, and may not grow. */
  missedAt?: number;
}

export const BUDGETS: Budget[] = [
  { id: 'core', only: ['LinkedHashMap'], limit: 14_800 },
  {
    id: 'core',
    only: ['LinkedHashMap', 'filtered', 'sorted', 'sliced', 'batch', 'createHistory'],
    limit: 28_500,
    missedAt: 29_700,
  },
  { id: 'core' },
  { id: 'signals', limit: 2500 },
  { id: 'rxjs', limit: 2500 },
  { id: 'react', limit: 2500 },
  { id: 'persist', only: ['persist'], limit: 18_500 },
  { id: 'persist', only: ['persist', 'indexedDbStorage'], limit: 31_000 },
  { id: 'persist' },
  { id: 'sync', limit: 10_000, missedAt: 18_700 },
  {
    id: 'sync',
    only: ['connect'],
    withCore: [
      'LinkedHashMap',
      'filtered',
      'sorted',
      'sliced',
      'batch',
      'createHistory',
      'joined',
      'grouped',
      'comparing',
    ],
    limit: 48_000,
    missedAt: 52_100,
  },
  { id: 'yjs', limit: 9000 },
  { id: 'devtools' },
];
