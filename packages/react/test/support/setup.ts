import { afterEach, beforeEach, expect, vi } from 'vitest';
import { unmountAll } from './render';

// React reports uncached snapshots, hydration mismatches and misplaced effects on the console.
beforeEach(() => {
  globalThis.IS_REACT_ACT_ENVIRONMENT = true;
  vi.spyOn(console, 'error').mockImplementation(() => {});
});

afterEach(() => {
  unmountAll();
  const complaints = console.error.mock.calls;
  vi.restoreAllMocks();
  expect(complaints).toEqual([]);
});
