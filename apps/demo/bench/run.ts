import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium, type Page } from '@playwright/test';
import { build } from 'vite';
import { chromiumOptions } from '../../../scripts/browsers.js';
import { startServer } from '../server/server';
import { measureLargeLibrary } from './large-library';
import { measureFrames, measureKeystrokes, measureTasks, sum } from './measure';

const SUBJECTS = { Sequenced: '', 'Array in useState': 'baseline/', 'Array, narrowing': 'baseline/?narrowing' };

function percentiles(values: number[]): string {
  const ascending = values.toSorted((a, b) => a - b);
  return [0.5, 0.95, 1].map((share) => ascending[Math.ceil(share * values.length) - 1].toFixed(0)).join(' / ');
}

function printRow(...cells: (string | number)[]): void {
  console.log(`| ${cells.join(' | ')} |`);
}

// Both are built apart from `dist`, which therefore never holds the baseline.
const root = fileURLToPath(new URL('..', import.meta.url));
const outDir = mkdtempSync(join(tmpdir(), 'sequenced-bench-'));
const shared = { configFile: join(root, 'vite.config.ts'), logLevel: 'error' } as const;
await build({ ...shared, root, build: { outDir } });
await build({ ...shared, root: join(root, 'bench/baseline'), build: { outDir: join(outDir, 'baseline') } });
const server = await startServer({ site: outDir, data: join(outDir, 'data'), host: '127.0.0.1', port: 0 });
const browser = await chromium.launch(chromiumOptions());

async function open(path: string): Promise<Page> {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await page.goto(`${server.url}/${path}`);
  await page.locator('tbody tr').first().waitFor();
  return page;
}

try {
  console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0]?.model}, 100,000 tracks, 1440 × 900.`);
  console.log('Times are in ms: median / 95th percentile / maximum.\n');
  const headings = [
    'Mean CPU time of a keystroke',
    'Keystroke to paint',
    'The same, streaming',
    'Frame time, streaming',
    'Tasks over 50, streaming',
  ];
  printRow('Order', 'State', ...headings);
  printRow(...Array(headings.length + 2).fill('---'));

  for (const order of ['Unsorted', 'By listeners']) {
    for (const [subject, path] of Object.entries(SUBJECTS)) {
      const page = await open(path);
      if (order !== 'Unsorted') await page.getByRole('button', { name: 'Listeners' }).click({ clickCount: 2 });
      const idle = await measureKeystrokes(page);
      const work = sum(await measureTasks(page, () => measureKeystrokes(page))) / idle.length;
      await page.getByRole('switch').click();
      const { frames, longTasks } = await measureFrames(page);
      const busy = await measureKeystrokes(page);
      const longest = longTasks.length > 0 ? ` (longest ${Math.max(...longTasks)})` : '';
      printRow(order, subject, work.toFixed(1), ...[idle, busy, frames].map(percentiles), longTasks.length + longest);
      await page.close();
    }
  }

  console.log();
  printRow('With 50,000 more tracks imported', 'CPU time of the main thread');
  printRow('---', '---');
  for (const [name, times] of Object.entries(await measureLargeLibrary(await open(''), outDir))) {
    printRow(name, percentiles(times));
  }
} finally {
  await browser.close();
  await server.close();
  rmSync(outDir, { recursive: true });
}
