import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

test.each(['false', 'true'])('types are inferred, and wrong names do not compile (exact optionals: %s)', (isExact) => {
  const tsc = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin/tsc');
  const project = join(import.meta.dirname, 'fixtures');
  expect(
    spawnSync(process.execPath, [tsc, '-p', project, '--exactOptionalPropertyTypes', isExact], { encoding: 'utf8' }),
  ).toMatchObject({
    status: 0,
    stdout: '',
  });
});
