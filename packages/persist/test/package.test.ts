import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { build } from 'vite';
import { expect, test, vi } from 'vitest';

// These tests use the built package, as its users do.

const root = fileURLToPath(new URL('..', import.meta.url));
const USE = `console.log(Object.keys(p).join(), p.stringify(p.parse('{"30":1,"4":2}', p.shape.sequencedMap())))`;
const OUTPUT = { status: 0, stdout: 'ParseError,indexedDbStorage,parse,persist,shape,stringify {"30":1,"4":2}\n' };

function node(args, input?) {
  return spawnSync(process.execPath, args, { cwd: root, encoding: 'utf8', input });
}

test.each([
  ['module', `import * as p from '@sequenced/persist'`],
  ['commonjs', `const p = require('@sequenced/persist')`],
])('Node loads it from a %s file', (type, load) => {
  expect(node([`--input-type=${type}`], `${load}; ${USE}`)).toMatchObject(OUTPUT);
});

test('Vite bundles it', async () => {
  vi.useRealTimers();
  const lib = { entry: 'dist/index.js', formats: ['iife'], name: 'p' };
  const [{ output }] = await build({ root, configFile: false, logLevel: 'silent', build: { lib, write: false } });
  expect(node([], `${output[0].code}; ${USE}`)).toMatchObject(OUTPUT);
});

test.each([
  ['persist, indexedDbStorage, shape', false],
  ['parse', true],
])('an app that imports %s carries jsonc-parser: %s', (names, isCarried) => {
  const stdin = { contents: `export { ${names} } from './dist/index.js'`, resolveDir: root };
  const [{ text }] = buildSync({ stdin, bundle: true, format: 'esm', write: false }).outputFiles;
  expect(text.includes('jsonc-parser')).toBe(isCarried);
});

test('types are inferred from shapes and schemas', () => {
  const tsc = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin/tsc');
  expect(node([tsc, '-p', 'test/fixtures'])).toMatchObject({ status: 0, stdout: '' });
});
