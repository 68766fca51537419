import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { PACKAGES } from '../src/packages.js';

it('core and the adapters work with toSorted, FinalizationRegistry and TextDecoder deleted', {
  timeout: 60_000,
}, () => {
  const program = fileURLToPath(new URL('fixtures/hermes.cjs', import.meta.url));
  expect(JSON.parse(String(execFileSync(process.execPath, [program], { timeout: 50_000 })))).toEqual([
    '2413',
    2,
    [2, 1, 2, 1, 2],
    [5, { id: 5, group: 0 }],
  ]);
});

// The inspector needs a browser anyway.
it.each(PACKAGES.filter(({ id }) => id !== 'devtools'))('$id calls no copying method of arrays', ({ directory }) => {
  const source = join(directory, 'src');
  const files = readdirSync(source, { recursive: true }).filter((path) => /\.tsx?$/.test(path));
  const codeOf = (path) => readFileSync(join(source, path), 'utf8').replace(/\/\*[\s\S]*?\*\//g, '');
  expect(files.length).toBeGreaterThan(0);
  expect(files.filter((path) => /\.(toSorted|toReversed|toSpliced|with)\(/.test(codeOf(path)))).toEqual([]);
});
