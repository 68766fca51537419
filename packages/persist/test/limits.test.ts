import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { parse, shape } from '../src/index.js';

test('a parsed string does not keep its source text alive', () => {
  const textOf = (round) => JSON.stringify([`the title of round ${round}`, 'x'.repeat(500_000)]);
  globalThis.gc();
  const before = process.memoryUsage().heapUsed;
  const titles = Array.from({ length: 100 }, (_, round) => parse(textOf(round), shape.list()).getFirst());
  globalThis.gc();
  expect(process.memoryUsage().heapUsed - before).toBeLessThan(5_000_000);
  expect(titles[99]).toBe('the title of round 99');
});

test('18 MB of \\u escapes parse under a 100 MB heap', () => {
  const program = `
    import { parse, shape } from '@sequenced/persist';
    const list = parse('[' + Array(300).fill('"' + '\\\\u00e9'.repeat(10_000) + '"') + ']', shape.list());
    console.log(list.size, list.getLast() === '\\u00e9'.repeat(10_000));`;
  const flags = ['--max-old-space-size=100', '--input-type=module'];
  const options = { cwd: new URL('..', import.meta.url), encoding: 'utf8', input: program };
  expect(spawnSync(process.execPath, flags, options)).toMatchObject({ status: 0, stdout: '300 true\n' });
});

test('the index that map and reduce pass is no limit', () => {
  const read = parse.bind(null, '[1, 2]');
  expect([shape.list(), shape.deque()].map(read).map(({ size }) => size)).toEqual([2, 2]);
});

test('too long an input is refused before it is read, and maxLength moves the limit', () => {
  const refusal = { name: 'ParseError', message: expect.stringContaining('maxLength option is 134217728') };
  expect(() => parse(new ArrayBuffer(2 ** 27 + 1), shape.list())).toThrow(expect.objectContaining(refusal));
  expect(() => parse('[1, ?', shape.list(), { maxLength: 4 })).toThrow('it has 5 characters');
  expect(parse('[1, 2]', shape.list(), { maxLength: 6 }).size).toBe(2);
  expect(() => parse('[]', shape.list(), { maxLength: Number.NaN })).toThrow('maxLength must be a number');
});
