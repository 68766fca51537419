import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { execArgv: ['--expose-gc'], setupFiles: ['test/support/setup.ts'], testTimeout: 120_000 },
});
