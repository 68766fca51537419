import { cpSync, mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, inject } from 'vitest';
import { run } from '../src/install/run.js';

export const { folder, repository, commit } = inject('scratch');
export const tarballOf = (id) => join(folder, `${id}.tgz`);

/** A copy of a fixture outside the checkout, with its dependencies, the tarballs of `ids` and `others` installed. */
export function useProject(fixture, ids, others = []) {
  const project = mkdtempSync(join(folder, `${fixture}-`));
  beforeAll(async () => {
    cpSync(join(import.meta.dirname, 'fixtures', fixture), project, { recursive: true });
    await run(project, 'npm', 'install', '--no-audit', '--no-fund', ...ids.map(tarballOf), ...others);
  });
  return project;
}
