import { defineConfig } from '@playwright/test';
import { launchOptions } from '../demo/chromium';

export default defineConfig({
  testDir: 'browser-tests',
  timeout: 180_000,
  expect: { timeout: 30_000 },
  workers: 1,
  forbidOnly: true,
  reporter: 'list',
  use: { launchOptions },
});
