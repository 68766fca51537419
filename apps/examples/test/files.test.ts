import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { pagesOf } from '../src/examples';
import { stepsIn } from '../src/files';

const ROOT = join(import.meta.dirname, '../../..');
const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const stepsOf = (page) => stepsIn(page, read(page));

test.each(pagesOf(ROOT).flatMap((page) => [...(stepsOf(page).at(-1) ?? [])]))('a page arrives at %s', (path, text) => {
  expect(text).toBe(read(path));
});

test.each([1, 2, 3, 4, 5, 6, 7])('the guide type-checks after step %i', (step) => {
  const dist = join(import.meta.dirname, '../dist');
  mkdirSync(dist, { recursive: true });
  const folder = mkdtempSync(join(dist, 'guide-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, 'src'));
  cpSync(join(ROOT, 'apps/guide/tsconfig.json'), join(folder, 'tsconfig.json'));
  for (const [path, text] of stepsOf('docs/guide.md')[step - 1]) {
    writeFileSync(join(folder, relative('apps/guide', path)), text);
  }
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
  expect(spawnSync(process.execPath, [tsc], { cwd: folder, encoding: 'utf8' })).toMatchObject({
    status: 0,
    stdout: '',
  });
});

test.each([
  ['-c', 0],
  [' a\n+c', 2],
])('refuses the diff %j, which fits in %i places', (diff, count) => {
  const page = `~~~ts file=x\na\nb\na\n~~~\n~~~diff file=x\n${diff}\n~~~`;
  expect(() => stepsIn('page.md', page)).toThrow(`page.md, x: these lines fit in ${count} places`);
});
