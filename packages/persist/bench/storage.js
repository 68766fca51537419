// Measures `indexedDbStorage` beside whole-text saving, in Chromium. Usage: node bench/storage.js [rows], after a build.
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';
import { build, preview } from 'vite';
import { chromiumOptions } from '../../../scripts/browsers.js';

const ROWS = Number(process.argv[2] ?? 100_000);
const OPENINGS = 7;
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const rounded = (value) => Number(value.toPrecision(3));

const scratch = mkdtempSync(join(tmpdir(), 'sequenced-bench-'));
const config = {
  root: fileURLToPath(new URL('page', import.meta.url)),
  logLevel: 'silent',
  build: { outDir: join(scratch, 'site') },
};
await build(config);
const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });

async function openTab(context) {
  const page = await context.newPage();
  await page.goto(server.resolvedUrls.local[0]);
  const session = await context.newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const busy = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value * 1000;
  const call = (name, argument) => page.evaluate(([name, argument]) => bench[name](argument), [name, argument]);
  return { page, session, busy, call };
}

async function measureEdits(context, storage, saves) {
  const [writer, follower] = [await openTab(context), await openTab(context)];
  await writer.call('open', storage);
  await writer.call('fill', ROWS);
  await follower.call('open', storage);
  let count = 0;
  const edit = async (saves, counts) => {
    let written = 0;
    // Each save is followed before the next, so that the follower cannot take several at once.
    if (storage === 'indexedDbStorage') written = await writer.call('edit', { saves, pause: 20, counts });
    else
      for (let save = 1; save <= saves; save++)
        written = await writer.call('edit', { saves: 1, counts }).finally(() => shown(count + save));
    count += saves;
    await shown(count);
    return written;
  };
  const shown = (edit) =>
    follower.page.waitForFunction((edit) => bench.shows(edit), edit, { polling: 200, timeout: 0 });
  const written = await edit(Math.ceil(saves / 5), true);
  const before = [await writer.busy(), await follower.busy()];
  await edit(saves, false);
  const [here, there] = [await writer.busy(), await follower.busy()].map(
    (time, index) => (time - before[index]) / saves,
  );
  await Promise.all([writer, follower].map(({ page }) => page.close()));
  return {
    'characters written per edit': written,
    'ms per edit, writing tab': here,
    'ms per edit, following tab': there,
  };
}

async function measureOpening(context, storage) {
  const times = { open: [], openAsJson: [] };
  for (let run = 0; run < OPENINGS; run++) {
    for (const [way, taken] of Object.entries(times)) {
      const { page, call } = await openTab(context);
      taken.push(await call(way, storage));
      await page.close();
    }
  }
  const [open, json] = [median(times.open), median(times.openAsJson)];
  return { 'ms to open': open, 'ms to read and parse one JSON text': json, 'opening, as a ratio to that': open / json };
}

/** The CPU time of the longest task that a page's main thread runs during `body`. */
async function longestTask({ session }, body) {
  const events = [];
  const collect = ({ value }) =>
    events.push(...value.filter(({ name, tdur }) => name === 'thread_name' || tdur > 1000));
  session.on('Tracing.dataCollected', collect);
  await session.send('Tracing.start', { traceConfig: { includedCategories: ['toplevel'] } });
  await body();
  await Promise.all([
    new Promise((resolve) => session.once('Tracing.tracingComplete', resolve)),
    session.send('Tracing.end'),
  ]);
  session.off('Tracing.dataCollected', collect);
  const threadOf = ({ pid, tid }) => `${pid} ${tid}`;
  const main = new Set(events.filter(({ args }) => args?.name === 'CrRendererMain').map(threadOf));
  return Math.max(...events.filter((event) => event.tdur && main.has(threadOf(event))).map(({ tdur }) => tdur / 1000));
}

async function measureCompaction(context) {
  const tab = await openTab(context);
  await tab.call('open', 'indexedDbStorage');
  const [ratios, tasks] = [[], []];
  for (let tenth = 0; tenth < 10; tenth++) {
    tasks.push(
      await longestTask(tab, () =>
        tab.call('edit', { saves: 500, editsEach: 20 }).then(() => tab.page.waitForTimeout(1000)),
      ),
    );
    ratios.push(await tab.call('storedRatio'));
    await tab.session.send('HeapProfiler.collectGarbage');
  }
  await tab.page.close();
  return {
    'stored size over 100,000 edits, at most, as a ratio': Math.max(...ratios),
    'ms of the longest task in those': Math.max(...tasks),
  };
}

const table = {};
try {
  for (const [storage, saves] of [
    ['indexedDbStorage', 200],
    ['whole text', 3],
  ]) {
    // A context without a profile keeps IndexedDB in memory.
    const context = await chromium.launchPersistentContext(join(scratch, storage), chromiumOptions());
    try {
      const figures = { ...(await measureEdits(context, storage, saves)), ...(await measureOpening(context, storage)) };
      if (storage === 'indexedDbStorage') Object.assign(figures, await measureCompaction(context));
      for (const [name, value] of Object.entries(figures)) table[name] = { ...table[name], [storage]: rounded(value) };
      console.log(`${storage}: Chromium ${context.browser()?.version()}, ${cpus()[0]?.model}, ${ROWS} rows`);
    } finally {
      await context.close();
    }
  }
  console.table(table);
} finally {
  await server.close();
  rmSync(scratch, { recursive: true, force: true });
}
