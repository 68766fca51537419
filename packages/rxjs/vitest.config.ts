import { defineConfig } from 'vitest/config';

export default defineConfig({ test: { execArgv: ['--expose-gc'], testTimeout: 60_000 } });
