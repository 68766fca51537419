import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

const tsc = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin/tsc');

// ESNext adds the set methods and getOrInsert to the native types that ours must match.
test.each(['ES2022', 'ESNext'])('the public types say what the contract says, under %s', (lib) => {
  const options = ['-p', join(import.meta.dirname, 'types'), '--lib', `${lib},DOM`, '--skipLibCheck', 'false'];
  const { status, stdout, stderr } = spawnSync(process.execPath, [tsc, ...options], { encoding: 'utf8' });
  expect([stdout + stderr, status]).toEqual(['', 0]);
});
