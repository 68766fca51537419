import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const read = (page) => readFileSync(new URL(`../../../${page}`, import.meta.url), 'utf8');
const FIGURE = /\d (ns|µs|ms|s|B|kB|MB)\b/;

/** The cells of each line of `text` that has a figure, without their deviations. */
const rowsOf = (text) =>
  text
    .split('\n')
    .filter((line) => FIGURE.test(line))
    .map((line) => line.replace(/ ±\d+%/g, '').split(/[|;]/))
    .map((cells) => cells.map((cell) => cell.trim()).filter(Boolean));

const performance = read('docs/performance.md');
const [large] = /<!-- bench: large -->.*?<!-- \/bench -->/s.exec(performance);
const [sizes] = /^## Size$.*?^## /ms.exec(performance);
const measured = new Map(rowsOf(large + sizes).map(([work, ...cells]) => [work, cells]));
const quoted = rowsOf(read('README.md'));

test('the README quotes both times and sizes', () => {
  expect(quoted.map(([work]) => work)).toEqual(expect.arrayContaining(['One edit', '`LinkedHashMap` alone']));
});

test.each(quoted)('the README has the figures of docs/performance.md for: %s', (work, ours, ...rivals) => {
  expect([...measured.keys()]).toContain(work);
  const cells = measured.get(work);
  if (rivals.length === 0) return expect(ours, 'the gzipped size').toBe(cells[1]);
  expect(ours).toBe(cells[0]);
  expect(cells).toEqual(expect.arrayContaining(rivals));
  expect(rivals, 'the strongest rival').toContain(cells[1]);
});
