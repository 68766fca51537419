// Frames in Chromium at 100,000 rows and 1,000 edits a second, without the inspector and with its panel open.

import { launch } from '../../../scripts/browsers.js';
import { serve } from '../browser/site.js';

const ROWS = 100_000;
const SECONDS = 4;
const ROUNDS = 5;

/** Runs in the page. Each edit is a change set of its own, as a socket's pushes are. */
async function play(seconds) {
  const nextFrame = () => new Promise(requestAnimationFrame);
  const start = await nextFrame();
  let [now, frames, edits] = [start, 0, 0];
  while (now - start < seconds * 1000) {
    now = await nextFrame();
    frames++;
    for (; edits < now - start; edits++) {
      const { size } = app.issues;
      app.edit((edits * 97) % size, { votes: Math.floor(Math.random() * size) }, { external: true });
    }
  }
  return { frames, seconds: (now - start) / 1000 };
}

/** The seconds of CPU time that the page's main thread has used. */
async function threadTime(session) {
  const { metrics } = await session.send('Performance.getMetrics');
  return metrics.find(({ name }) => name === 'ThreadTime').value;
}

async function measure(page, session, isOpen) {
  const remove = await page.evaluateHandle((open) => (open ? app.inspect(app.parts, { open }) : () => {}), isOpen);
  await page.evaluate(play, 1);
  const before = await threadTime(session);
  const { frames, seconds } = await page.evaluate(play, SECONDS);
  const after = await threadTime(session);
  await remove.evaluate((call) => call());
  return { rate: frames / seconds, cpu: (1000 * (after - before)) / seconds };
}

const median = (runs, name) => runs.map((run) => run[name]).sort((a, b) => a - b)[runs.length >> 1];

const [site, browser] = await Promise.all([serve(), launch('chromium')]);
try {
  const page = await browser.newPage();
  await page.setViewport({ width: 1200, height: 800 });
  await page.goto(`${site.url}?rows=${ROWS}`, { timeout: 0 });
  const session = await page.createCDPSession();
  await session.send('Performance.enable');
  const runs = { 'no inspector': [], 'panel open': [] };
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, results] of Object.entries(runs))
      results.push(await measure(page, session, name === 'panel open'));
  }
  for (const [name, results] of Object.entries(runs)) {
    const rates = results.map(({ rate }) => rate.toFixed(0)).join(', ');
    const cpu = median(results, 'cpu').toFixed(0);
    console.log(`${name}: ${median(results, 'rate').toFixed(1)} frames/s (${rates}), main thread ${cpu} ms of CPU/s`);
  }
  console.log('sorted everything:', await page.evaluate(() => app.core.describe(app.byVotes).sortedAll));
} finally {
  await browser.close();
  site.close();
}
