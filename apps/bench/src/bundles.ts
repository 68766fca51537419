import { execSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { type BuildOptions, build, type Plugin } from 'esbuild';

const pathOf = (file: string): string => fileURLToPath(new URL(`../${file}`, import.meta.url));

// Bundled as an app would be: NODE_ENV alone leaves Valtio's development checks in, and reading it is slow in Node.
const PRODUCTION: BuildOptions = {
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'browser',
  external: ['node:*', 'mitata'],
  define: { 'process.env.NODE_ENV': '"production"', 'import.meta.env': '{ "MODE": "production" }' },
  minifySyntax: true,
};

export const WORKER = pathOf('dist/worker.js');
export const BASELINE_WORKER = pathOf('dist/baseline/worker.js');

export async function bundleWorker(): Promise<void> {
  rmSync(pathOf('dist'), { recursive: true, force: true });
  await build({ ...PRODUCTION, entryPoints: [pathOf('src/worker.ts')], outdir: pathOf('dist') });
}

/** The worker on another build of core. Names which that build lacks are `undefined`, so only their rows fail. */
export async function bundleBaseline(entry: string): Promise<void> {
  const file = resolve(entry);
  const theirs = await import(pathToFileURL(file).href);
  const missing = Object.keys(await import('@sequenced/core')).filter((name) => !(name in theirs));
  const contents = [`export * from ${JSON.stringify(file)};`, ...missing.map((name) => `export let ${name};`)].join('');
  const otherCore: Plugin = {
    name: 'baseline',
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^@sequenced\/core$/ }, ({ path }) => ({ path, namespace: 'baseline' }));
      onLoad({ filter: /./, namespace: 'baseline' }, () => ({ contents, resolveDir: '/' }));
    },
  };
  const entryPoints = [pathOf('src/worker.ts')];
  await build({ ...PRODUCTION, entryPoints, outdir: pathOf('dist/baseline'), plugins: [otherCore] });
}

/** Installs Zero unless the pinned version is there, and bundles its engine. */
export async function bundleZero(): Promise<void> {
  const read = (file: string) => existsSync(pathOf(file)) && JSON.parse(readFileSync(pathOf(file), 'utf8'));
  const wanted = read('zero/package.json').dependencies['@rocicorp/zero'];
  if (read('zero/node_modules/@rocicorp/zero/package.json').version !== wanted) {
    console.error(`Installing Zero ${wanted}, about 350 MB, in apps/bench/zero. --without zero leaves it out.`);
    execSync('npm install --no-package-lock --ignore-scripts --no-audit --no-fund', {
      cwd: pathOf('zero'),
      stdio: ['ignore', 'ignore', 'inherit'],
    });
  }
  await build({ ...PRODUCTION, entryPoints: [pathOf('zero/engine.js')], outdir: pathOf('zero/dist') });
}
