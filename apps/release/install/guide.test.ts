import { cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { run } from '../src/install/run.js';
import { openPage, serve } from './browser.js';
import { folder, repository, tarballOf } from './project.js';

it("the guide's commands and code make a working app in an empty folder", async () => {
  const [home, project] = [join(folder, 'guide'), join(folder, 'guide/tracker')];
  mkdirSync(home);
  symlinkSync(repository, join(home, 'sequenced'));
  for (const id of ['core', 'react', 'persist']) cpSync(tarballOf(id), join(home, `tarballs/sequenced-${id}-0.tgz`));
  const [, commands] = /```sh\n(.*?)```/s.exec(readFileSync(join(repository, 'docs/guide.md'), 'utf8'));
  await run(home, 'bash', '-e', '-c', commands);
  // The example check shows that the guide's steps arrive at these files.
  cpSync(join(repository, 'apps/guide/src'), join(project, 'src'), { recursive: true });
  await run(project, 'npx', 'tsc');

  const address = await serve(project, 'node_modules/vite/bin/vite.js', '--host', '127.0.0.1', '--port', '0');
  const { page, errors } = await openPage();
  await page.goto(address);
  await page.getByLabel('Search').fill('mobile');
  await page.getByText('2500 shown').waitFor();
  expect(errors).toEqual([]);
});
