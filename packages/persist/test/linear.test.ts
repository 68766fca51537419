import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { parse, shape } from '../src/index.js';

const work = vi.hoisted(() => ({ scans: 0 }));

vi.mock('jsonc-parser', async (importOriginal) => {
  const { createScanner } = await importOriginal();
  return {
    createScanner(text) {
      const scanner = createScanner(text);
      const scan = () => {
        work.scans++;
        return scanner.scan();
      };
      return { ...scanner, scan };
    },
  };
});

function scansOf(body) {
  work.scans = 0;
  body();
  return work.scans;
}

test.each([100, 100_000])('%i items are scanned once, and twice when the last is wrong', (count) => {
  const numbers = shape.list(z.number());
  const start = `[${'1,   '.repeat(count - 1)}`;
  const tokens = 2 * count + 2;
  expect(scansOf(() => parse(`${start}1]`, numbers))).toBe(tokens);
  expect(scansOf(() => expect(() => parse(`${start}null]`, numbers)).toThrow())).toBeLessThanOrEqual(2 * tokens);
});

test('too deep a text is not read to its end', () => {
  expect(scansOf(() => expect(() => parse('['.repeat(100_000), shape.list())).toThrow('deeper'))).toBe(513);
});

test('objects with an integer key take little memory, and keep every key', () => {
  const text = `[${Array(5000).fill('{"2147483648":0,"1000":1},{"1000":1}')}]`;
  globalThis.gc();
  const before = process.memoryUsage().heapUsed;
  const list = parse(text, shape.list());
  globalThis.gc();
  expect((process.memoryUsage().heapUsed - before) / list.size).toBeLessThan(1000);
  expect(list.slice(0, 2)).toStrictEqual([{ 2147483648: 0, 1000: 1 }, { 1000: 1 }]);
});
