import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { expect, it, onTestFinished } from 'vitest';
import { freePort } from '../../guide/test/processes.js';
import { ENVIRONMENT, run } from '../src/install/run.js';
import { openPage } from './browser.js';
import { folder, repository, tarballOf } from './project.js';

/** Runs `npm start` until the test ends, and gives the app's address once the server is ready too. */
async function start(project) {
  const env = { ...ENVIRONMENT, API_PORT: await freePort(), DATABASE_URL: '' };
  const npm = spawn('npm', ['start'], { cwd: project, env, detached: true });
  const closed = once(npm, 'close');
  onTestFinished(async () => {
    // To the whole group, as Ctrl+C does.
    if (npm.exitCode === null) process.kill(-npm.pid, 'SIGINT');
    await closed;
  });
  let output = '';
  for (const stream of [npm.stdout, npm.stderr]) stream.on('data', (chunk) => (output += chunk));
  const printed = expect.poll(() => stripVTControlCharacters(output), { timeout: 120_000 });
  await printed.toMatch(/^(?=.*The server is ready)(?=.*http:\/\/127\.0\.0\.1:\d+\/)/s);
  return /Local: +(\S+)/.exec(stripVTControlCharacters(output))[1];
}

it("the guide's commands and code make a working app in an empty folder", async () => {
  const [home, project] = [join(folder, 'guide'), join(folder, 'guide/tracker')];
  mkdirSync(home);
  symlinkSync(repository, join(home, 'sequenced'));
  for (const id of ['core', 'react', 'sync', 'devtools'])
    cpSync(tarballOf(id), join(home, `tarballs/sequenced-${id}-0.tgz`));
  const [, commands] = /```sh\n(.*?)```/s.exec(readFileSync(join(repository, 'docs/guide.md'), 'utf8'));
  await run(home, 'bash', '-e', '-c', commands);
  // The example check shows that the guide's steps arrive at these files.
  cpSync(join(repository, 'apps/guide/src'), join(project, 'src'), { recursive: true });
  await run(project, 'npx', 'tsc');

  const address = await start(project);
  const { page, errors } = await openPage();
  await page.goto(address);
  await page.getByPlaceholder('Search').fill('mobile');
  await page.getByText('2500 shown').waitFor();
  await page.getByRole('button', { name: 'Inspect' }).click();
  await page.getByText('joined').first().waitFor();
  expect(errors).toEqual([]);
});
