import fc from 'fast-check';
import { afterEach, beforeEach, vi } from 'vitest';

fc.configureGlobal({ seed: 431, numRuns: 100 });

beforeEach(() => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
});

afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
  vi.unstubAllGlobals();
});
