import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    // The tests that need PostgreSQL's programs run only with POSTGRES=1.
    include: process.env.POSTGRES ? ['test/*.test.ts'] : ['test/server.test.ts'],
    testTimeout: 180_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 90_000 } },
  },
});
