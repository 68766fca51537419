import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll } from 'vitest';
import { copyRepository } from '../src/install/copy-repository.js';

/** A folder outside the checkout with a copy of the repository in it, for the tests of one file. */
export function useScratch() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'sequenced-install-')));
  const scratch = { folder, repository: join(folder, 'repository'), app: join(folder, 'app'), commit: '' };
  beforeAll(async () => {
    scratch.commit = await copyRepository(scratch.repository);
  });
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return scratch;
}
