import { defineConfig } from '@playwright/test';
import { chromiumOptions } from '../../scripts/browsers.js';

export default defineConfig({
  testDir: 'browser-tests',
  // Generous, because every page builds 100,000 tracks and the machine may be slow. No test measures time.
  timeout: 180_000,
  expect: { timeout: 30_000 },
  workers: 1,
  forbidOnly: true,
  reporter: 'list',
  use: { viewport: { width: 1440, height: 900 }, launchOptions: chromiumOptions() },
});
