import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { defineConfig } from '@playwright/test';

const ORIGIN = 'http://127.0.0.1:4181';

function findChromium(): string {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  const onPath = folders.flatMap((folder) => ['chromium', 'chromium-browser'].map((name) => join(folder, name)));
  const found = process.env.CHROMIUM_PATH || onPath.find(existsSync);
  if (!found) throw new Error('Chromium was not found: put it on PATH, or set CHROMIUM_PATH');
  return found;
}

export default defineConfig({
  testDir: 'browser',
  // Generous, because the machine may be slow. No test measures time.
  timeout: 180_000,
  expect: { timeout: 30_000 },
  workers: 1,
  reporter: 'list',
  use: {
    baseURL: ORIGIN,
    launchOptions: {
      executablePath: findChromium(),
      args: ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'],
    },
  },
  webServer: {
    command: 'vite browser/page --host 127.0.0.1 --port 4181 --strictPort',
    url: ORIGIN,
    // A killed Vite leaves its lock behind, which can refuse the next run.
    gracefulShutdown: { signal: 'SIGINT', timeout: 10_000 },
  },
});
