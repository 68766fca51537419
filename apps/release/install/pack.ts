import { mkdtempSync, realpathSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { copyRepository } from '../src/install/copy-repository.js';
import { run } from '../src/install/run.js';
import { PACKAGES } from '../src/packages.js';

/** Packs a copy of the repository once, in a folder outside the checkout where the tests then make their projects. */
export default async function setup({ provide }) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'sequenced-install-')));
  const repository = join(folder, 'repository');
  const commit = await copyRepository(repository);
  await run(repository, 'pnpm', 'install', '--frozen-lockfile', '--filter=.', '--filter=./packages/*');
  for (const { id } of PACKAGES) {
    await run(join(repository, 'packages', id), 'pnpm', 'pack', '--out', join(folder, `${id}.tgz`));
  }
  provide('scratch', { folder, repository, commit });
  // Not `rmSync`: while that blocks, Vitest cannot hear that its last worker has ended.
  return () => rm(folder, { recursive: true, force: true });
}
