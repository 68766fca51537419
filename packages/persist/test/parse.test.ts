import { ArrayDeque, ArrayList, LinkedHashMap, LinkedHashSet, TreeMap, TreeSet } from '@sequenced/core';
import fc from 'fast-check';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { ParseError, parse, shape } from '../src/index.js';
import { thrownBy } from './support/storage.js';

const anything = z.unknown();

function failure(text, given = anything) {
  const error = thrownBy(() => parse(text, given));
  expect(error).toBeInstanceOf(ParseError);
  return error;
}

describe('shapes', () => {
  test.each([
    ['sequencedCollection', ArrayList, [3, 1, 2]],
    ['list', ArrayList, [3, 1, 2]],
    ['deque', ArrayDeque, [3, 1, 2]],
    ['sequencedSet', LinkedHashSet, [3, 1, 2]],
    ['sortedSet', TreeSet, [1, 2, 3]],
  ])('%s builds its class', (name, Type, items) => {
    const built = parse('[3, 1, 2]', shape[name]());
    expect(built).toBeInstanceOf(Type);
    expect(built.toArray()).toEqual(items);
  });

  test.each(['{"30": 1, "b": 2, "4": 3}', '[["30", 1], ["b", 2], ["4", 3]]'])('a map keeps the order of %s', (text) => {
    const map = parse(text, shape.sequencedMap());
    expect(map).toBeInstanceOf(LinkedHashMap);
    expect(map.toString()).toBe('{30=1, b=2, 4=3}');
    expect(parse(text, shape.sortedMap())).toBeInstanceOf(TreeMap);
  });

  test('order is kept at every depth, also inside pairs and keys', () => {
    const map = shape.sequencedMap();
    const nested = shape.object({ years: shape.list(shape.sequencedMap(map, shape.sequencedMap(undefined, map))) });
    const { years } = parse('{"years": [[[{"9": 0, "1": 0}, {"2025": {"8": 1, "2": 2}, "7": {}}]]]}', nested);
    expect(years.toString()).toBe('[{{9=0, 1=0}={2025={8=1, 2=2}, 7={}}}]');
  });

  test('options reach the collection', () => {
    const comparator = (a, b) => b - a;
    expect(parse('[{"id": 1}]', shape.sequencedSet(undefined, { key: ({ id }) => id })).has({ id: 1 })).toBe(true);
    expect(parse('[1, 2]', shape.sortedSet(undefined, { comparator })).toArray()).toEqual([2, 1]);
    const map = parse('{"1": 0, "2": 0}', shape.sortedMap(z.coerce.number(), undefined, { comparator }));
    expect([...map.keys()]).toEqual([2, 1]);
  });

  test('an object keeps unknown fields, and asks the schema about missing ones', () => {
    const settings = shape.object({ note: z.string().optional(), volume: v.optional(v.number(), 5) });
    expect(parse('{"extra": [1]}', settings)).toStrictEqual({ extra: [1], volume: 5 });
  });

  test('__proto__ is an ordinary key', () => {
    const text = '{"__proto__": {"polluted": true}, "constructor": 1}';
    for (const given of [anything, shape.object({}), shape.object({ ['__proto__']: shape.object({}) })]) {
      const object = parse(text, given);
      expect(Object.getPrototypeOf(object)).toBe(Object.prototype);
      expect(Object.keys(object)).toEqual(['__proto__', 'constructor']);
    }
    expect(parse(text, shape.sequencedMap()).get('__proto__')).toEqual({ polluted: true });
    expect({}.polluted).toBeUndefined();
  });

  test('bad arguments are refused by name', () => {
    expect(() => parse('[]', shape.list)).toThrow('parse: expected a shape or a Standard Schema, not a function');
    expect(() => parse(null, shape.list())).toThrow('must be a string or bytes, not null');
    expect(() => shape.list('string')).toThrow('shape.list: expected a shape');
    expect(() => shape.object({ a: undefined })).toThrow('field a');
    expect(() => shape.object()).toThrow('expected an object of shapes');
    expect(() => shape.sortedSet(undefined, { comparator: 1 })).toThrow('comparator');
  });
});

describe.each([
  ['zod', z.object({ id: z.number(), tags: z.array(z.string().transform((tag) => tag.toUpperCase())) })],
  ['valibot', v.object({ id: v.number(), tags: v.array(v.pipe(v.string(), v.toUpperCase())) })],
])('with %s', (_, track) => {
  test('items are the output of the schema', () => {
    expect(parse('[{"id": 1, "tags": ["a"]}]', shape.list(track)).toArray()).toEqual([{ id: 1, tags: ['A'] }]);
  });

  test('a failure points inside the item', () => {
    const error = failure('{"x": {"id": 1,\n  "tags": ["a", 7]}}', shape.sequencedMap(undefined, track));
    expect(error).toMatchObject({ name: 'ParseError', path: ['x', 'tags', 1], line: 2, column: 17 });
    expect(error.message).toMatch(/string.* at \$\.x\.tags\[1\] \(line 2, column 17\)$/);
    expect(error.cause).toHaveLength(1);
  });

  test('a missing field points at its object', () => {
    expect(failure('[ {"tags": []}]', shape.list(track))).toMatchObject({ path: [0, 'id'], line: 1, column: 3 });
  });
});

describe('errors', () => {
  const list = shape.list();
  const throwing = { '~standard': { version: 1, vendor: 'test', validate: () => BigInt('x') } };

  test.each([
    ['', list, [], 1, 1, 'expected a value but found the end of the text'],
    ['[1,\n 2,]', list, [], 2, 4, 'no trailing comma before "]"'],
    ['[1,,2]', list, [1], 1, 4, 'expected a value but found ","'],
    ['[1 2]', list, [], 1, 4, 'expected "," or "]"'],
    ['{"a": {"b" 1}}', anything, ['a', 'b'], 1, 12, 'expected ":"'],
    ['{a: 1}', anything, [], 1, 2, 'a key in double quotes'],
    ['[/* c */]', list, [0], 1, 2, 'a comment'],
    ['[\u00a01]', list, [0], 1, 2, '\\u{a0}'],
    ['["a\n"]', list, [0], 1, 2, 'not closed'],
    ['["\\x"]', list, [0], 1, 2, 'unknown escape'],
    ['["\\u12"]', list, [0], 1, 2, 'four hexadecimal digits'],
    ['["\t"]', list, [0], 1, 2, 'control character'],
    ['[1.]', list, [0], 1, 2, 'cut short'],
    ['[1e999]', list, [0], 1, 2, 'would be read as Infinity'],
    ['[9007199254740993]', list, [0], 1, 2, 'would be read as 9007199254740992'],
    ['[]\n\n x', list, [], 3, 2, 'trailing text'],
    ['{"a": 5}', shape.object({ a: list }), ['a'], 1, 7, 'expected an array but found 5'],
    [' {}', shape.object({ a: list }), ['a'], 1, 2, 'expected an array but found nothing'],
    ['[]', shape.object({}), [], 1, 1, 'expected an object but found an array'],
    ['null', shape.sequencedMap(), [], 1, 1, 'an object or an array of pairs'],
    ['[[1, 2], [3]]', shape.sequencedMap(), [1], 1, 10, 'a [key, value] pair'],
    ['{"a": 1, "bb": 2}', shape.sequencedMap(z.string().max(1)), ['bb'], 1, 10, 'Too big'],
    ['[1, "a"]', shape.sortedSet(), [1], 1, 5, 'no natural order'],
    ['{"a": 1,\n"a": 2}', shape.sequencedMap(), ['a'], 2, 1, 'duplicate key "a"'],
    ['[{"a": 1, "\\u0061": 2}]', list, [0, 'a'], 1, 11, 'duplicate key "a"'],
    ['[[1, 2], [1, 3]]', shape.sortedMap(), [1], 1, 10, 'duplicate key'],
    ['{"1": 0, "01": 0}', shape.sequencedMap(z.coerce.number()), ['01'], 1, 10, 'duplicate key'],
    ['[1, 2, 1]', shape.sequencedSet(), [2], 1, 8, 'duplicate key'],
    ['[1]', shape.list(z.number().refine(async () => true)), [0], 1, 2, 'asynchronous'],
    ['[1]', shape.list(throwing), [0], 1, 2, 'the schema threw'],
  ])('%j gives path, line and column', (text, given, path, line, column, message) => {
    expect(failure(text, given)).toMatchObject({ path, line, column, message: expect.stringContaining(message) });
  });

  test.each(['\n', '\r\n', '\r'])('%j ends a line', (end) => {
    expect(failure(['[', '', ' 1,', ' ?]'].join(end))).toMatchObject({ line: 4, column: 2 });
  });

  test('512 levels are read, and the next is refused where it opens', () => {
    let deep = shape.list();
    for (let level = 1; level < 512; level++) deep = shape.list(deep);
    expect(parse('['.repeat(512) + ']'.repeat(512), deep).size).toBe(1);
    const error = failure('['.repeat(1_000_000));
    expect(error).toMatchObject({ column: 513, message: expect.stringContaining('deeper than 512') });
    expect(error.message.length).toBeLessThan(200);
    expect(failure('{"a":'.repeat(1_000_000)).path).toHaveLength(512);
  });
});

describe('against JSON.parse', () => {
  test('valid text gives the same value', () => {
    fc.assert(
      fc.property(fc.jsonValue({ stringUnit: 'binary' }), fc.constantFrom(0, 2, '\t'), (value, indent) => {
        const text = JSON.stringify(value, null, indent);
        expect(parse(text, anything)).toEqual(JSON.parse(text));
      }),
      { numRuns: 500 },
    );
  });

  test('any run of tokens is accepted by both or by neither', () => {
    const pieces = [...'[]{}:,"\\-+.e01 \n\t\v/', '"a"', 'true', 'null', '"\\u00e9"', '\u2028'];
    const accepts = (read) => {
      try {
        return [read()];
      } catch (error) {
        return error instanceof SyntaxError || error instanceof ParseError ? [] : error;
      }
    };
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 6 }), (parts) => {
        for (const text of [parts.join(''), `[${parts.join('')}]`, `{"k"${parts.join('')}}`]) {
          expect(accepts(() => parse(text, anything))).toEqual(accepts(() => JSON.parse(text)));
        }
      }),
      { numRuns: 5000 },
    );
  });
});
