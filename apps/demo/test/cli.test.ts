import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';

const cwd = fileURLToPath(new URL('..', import.meta.url));
const run = (file) =>
  spawnSync(process.execPath, ['--import', 'tsx', 'cli/read.ts', file], {
    cwd,
    env: { ...process.env, INIT_CWD: cwd },
    encoding: 'utf8',
  });

it('prints the tracks of a file', () => {
  expect(JSON.parse(run('test/fixtures/road-trip.csv').stdout)[0].title).toBe('Café Lantern');
});

it('fails with the cause', () => {
  expect(run('package.json')).toMatchObject({ status: 1, stderr: expect.stringContaining('package.json: Line 1:') });
});

it('prints the tracks of several playlists in order, and the columns apart', () => {
  const { stdout, stderr } = run('test/fixtures/exports/account-playlists.json');
  expect(JSON.parse(stdout).map(({ title }) => title)).toEqual(['Café Lantern', 'Slow Ferry']);
  expect(stderr).toContain('Columns used: “trackName” as title');
});
