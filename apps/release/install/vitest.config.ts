import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    root: import.meta.dirname,
    include: ['*.test.ts'],
    globalSetup: 'pack.ts',
    fileParallelism: false,
    testTimeout: 300_000,
    hookTimeout: 600_000,
    // For removing every project's `node_modules`.
    teardownTimeout: 300_000,
    expect: { poll: { timeout: 120_000 } },
  },
});
