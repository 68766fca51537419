import { spawnSync } from 'node:child_process';
import { expect, test, vi } from 'vitest';
import { parse, shape } from '../src/index.js';

test.each([(texts) => texts, (texts) => [{ ...texts }], ([a, b]) => [{ a, b }]])(
  'a parsed string does not keep its source text alive (%#)',
  (wrap) => {
    const textOf = (round) => JSON.stringify(wrap([`the title of round ${round}`, 'x'.repeat(500_000)]));
    const titleIn = (first) => (typeof first === 'string' ? first : Object.values(first)[0]);
    globalThis.gc();
    const before = process.memoryUsage().heapUsed;
    const titles = Array.from({ length: 100 }, (_, round) => titleIn(parse(textOf(round), shape.list()).getFirst()));
    globalThis.gc();
    expect(process.memoryUsage().heapUsed - before).toBeLessThan(5_000_000);
    expect(titles[99]).toBe('the title of round 99');
  },
);

test('18 MB of \\u escapes parse under a 100 MB heap', () => {
  const program = `
    import { parse, shape } from '@sequenced/persist';
    const list = parse('[' + Array(300).fill('"' + '\\\\u00e9'.repeat(10_000) + '"') + ']', shape.list());
    console.log(list.size, list.getLast() === '\\u00e9'.repeat(10_000));`;
  const flags = ['--max-old-space-size=100', '--input-type=module'];
  const options = { cwd: new URL('..', import.meta.url), encoding: 'utf8', input: program };
  expect(spawnSync(process.execPath, flags, options)).toMatchObject({ status: 0, stdout: '300 true\n' });
});

test.each([
  ['{"a": {"b": [1, 9007199254740993]}}', 'would be read as'],
  ['{"a": {"b": -1e999}}', 'would be read as'],
  ['{"a": [{"b": "\\":", "b": 2}], "c": ":"}', 'duplicate key "b"'],
  [`${'{"a":'.repeat(512)}0${'}'.repeat(512)}`, 'deeper than 512'],
])('a fault that JSON.parse would pass over is found inside a plain object (%#)', (text, words) => {
  expect(() => parse(`[{}, ${text}]`, shape.list())).toThrow(words);
});

test('a fault deep inside does not make each level read the text again', () => {
  const text = `[${'{"a":'.repeat(500)}{"b":1,"b":2}${'}'.repeat(500)}]`;
  const native = vi.spyOn(JSON, 'parse');
  expect(() => parse(text, shape.list())).toThrow('duplicate');
  expect(native.mock.calls.reduce((sum, [part]) => sum + part.length, 0)).toBeLessThan(2 * text.length);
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
