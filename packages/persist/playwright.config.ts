import { defineConfig } from '@playwright/test';
import { chromiumOptions } from '../../scripts/browsers.js';

const ORIGIN = 'http://127.0.0.1:4181';

export default defineConfig({
  testDir: 'browser',
  // Generous, because the machine may be slow. No test measures time.
  timeout: 180_000,
  expect: { timeout: 30_000 },
  workers: 1,
  reporter: 'list',
  use: {
    baseURL: ORIGIN,
    launchOptions: chromiumOptions(),
  },
  webServer: {
    command: 'vite browser/page --host 127.0.0.1 --port 4181 --strictPort',
    url: ORIGIN,
    // A killed Vite leaves its lock behind, which can refuse the next run.
    gracefulShutdown: { signal: 'SIGINT', timeout: 10_000 },
  },
});
