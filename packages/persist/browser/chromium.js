import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** How the browser tests and the benchmark start Chromium. */
export function launchOptions() {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  const onPath = folders.flatMap((folder) => ['chromium', 'chromium-browser'].map((name) => join(folder, name)));
  const executablePath = process.env.CHROMIUM_PATH || onPath.find(existsSync);
  if (!executablePath) throw new Error('Chromium was not found: put it on PATH, or set CHROMIUM_PATH');
  const args = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'];
  return { executablePath, args };
}
