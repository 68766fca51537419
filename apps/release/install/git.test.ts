import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { run } from '../src/install/run.js';
import { commit, folder, repository } from './project.js';

const SCRIPT = `
  import { ArrayList } from '@sequenced/core';
  import { observeItems } from '@sequenced/rxjs';
  const list = new ArrayList(['a']);
  observeItems(list).subscribe((items) => console.log(items.join()));
  list.addFirst('b');
`;

it('installs core and an adapter from a git URL, as docs/install.md says', async () => {
  const app = join(folder, 'from-git');
  const ids = ['core', 'rxjs'];
  const urlOf = (id) => `git+${pathToFileURL(repository)}#${commit}&path:packages/${id}`;
  const allowed = ids.map((id) => `  - "@sequenced/${id}@${urlOf(id)}"\n`);
  mkdirSync(app);
  writeFileSync(join(app, 'package.json'), '{ "private": true }');
  writeFileSync(join(app, 'pnpm-workspace.yaml'), `onlyBuiltDependencies:\n${allowed.join('')}`);

  await run(app, 'pnpm', 'add', ...ids.map(urlOf), 'rxjs');

  expect(await run(app, 'node', '--input-type=module', '--eval', SCRIPT)).toBe('a\nb,a\n');
});
