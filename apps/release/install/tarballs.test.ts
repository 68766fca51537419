import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { run } from '../src/install/run.js';
import { PACKAGES } from '../src/packages.js';
import { folder, tarballOf, useProject } from './project.js';

const app = useProject(
  'app',
  PACKAGES.map(({ id }) => id),
);
const tool = (...command) => run(join(import.meta.dirname, '..'), 'pnpm', 'exec', ...command);

/** What `fixtures/app/scenario.js` prints when one edit has reached all four packages built on core. */
const OUTCOME = {
  signals: 'b,a',
  rxjs: ['a,b', 'b,a'],
  react: '<p>b,a</p>',
  persist: '{"b":2,"a":1}',
  sync: 'insert',
  parsed: ['30', '4'],
};

describe.each(PACKAGES)('the tarball of $name', ({ id, name }) => {
  it('passes publint', () => tool('publint', 'run', tarballOf(id), '--strict'));

  it('passes are-the-types-wrong', () => tool('attw', tarballOf(id), '--profile', 'node16'));

  it('has a README and the licence', () => {
    expect(readdirSync(join(app, 'node_modules', name))).toEqual(expect.arrayContaining(['README.md', 'LICENSE']));
  });
});

describe('a project that installs the tarballs', () => {
  describe.each(['20.19.0', '22.12.0', '24'])('on Node %s', (version) => {
    it.each(['import.js', 'require.cjs'])('runs %s', async (script) => {
      expect(JSON.parse(await run(app, 'npx', '--yes', `node@${version}`, script))).toEqual(OUTCOME);
    });
  });

  it('builds with Vite, into a bundle that needs no node_modules', async () => {
    const output = join(folder, 'site');
    await run(app, 'npx', 'vite', 'build', '--outDir', output);
    writeFileSync(join(output, 'package.json'), '{ "type": "module" }');
    // React's browser build opens a message channel, which would keep Node running.
    const script = "import('./main.js').then(() => process.exit())";
    expect(JSON.parse(await run(output, 'node', '--eval', script))).toEqual(OUTCOME);
  });

  describe.each(['typescript-5.6', 'typescript-5', 'typescript-7'])('with %s', (compiler) => {
    const check = (...options) => run(app, 'node', `node_modules/${compiler}/bin/tsc`, ...options);

    it.each(['ES2022', 'ESNext'])('type-checks under lib %s', (lib) => check('--lib', `${lib},DOM`));

    it('type-checks for a bundler', () => check('--module', 'Preserve', '--moduleResolution', 'Bundler'));

    it('compiles the programs written against each release', () => check('--project', 'releases'));
  });
});
