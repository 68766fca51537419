import { basename } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build, type Plugin } from 'esbuild';
import type { Budget } from './budgets.js';
import { PACKAGES, type Package } from './packages.js';

export interface Size {
  minified: number;
  gzipped: number;
  /** The minified bytes of each module in the bundle, largest first. */
  modules: [path: string, bytes: number][];
}

export function titleOf({ id, only, withCore }: Budget): string {
  if (withCore) return [...withCore, ...(only ?? [])].join(', ');
  return only ? `${only.join(', ')}${only.length === 1 ? ' alone' : ''}` : `@sequenced/${id}`;
}

/** Core's `internal` folder is code that only these packages use, so it counts towards their size. Its engine does not. */
function withoutPeers({ peers }: Package): Plugin {
  return {
    name: 'without-peers',
    setup: ({ onResolve }) =>
      onResolve({ filter: /./ }, ({ path, resolveDir }) => {
        if (path.startsWith('../') && basename(resolveDir) === 'internal') {
          return { path: '@sequenced/core', external: true, sideEffects: false };
        }
        return peers.includes(path) ? { path, external: true } : undefined;
      }),
  };
}

/** Bundles the built package as an app's production build would. */
export async function measureSize({ id, only, withCore }: Budget): Promise<Size> {
  const subject = PACKAGES.find((candidate) => candidate.id === id);
  if (!subject) throw new Error(`There is no package ${id}`);
  const fromCore = withCore ? `export { ${withCore} } from '@sequenced/core';` : '';
  const entry = `export ${only ? `{ ${only} }` : '*'} from '${subject.name}';${fromCore}`;
  const { outputFiles, metafile } = await build({
    stdin: { contents: entry, resolveDir: subject.directory },
    absWorkingDir: subject.directory,
    plugins: withCore ? [] : [withoutPeers(subject)],
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    metafile: true,
    write: false,
  });
  const { contents } = outputFiles[0];
  const modules = Object.entries(Object.values(metafile.outputs)[0].inputs)
    .map(([path, { bytesInOutput }]): [string, number] => [path.replace(/.*node_modules\//, ''), bytesInOutput])
    .filter(([, bytes]) => bytes > 0)
    .sort((a, b) => b[1] - a[1]);
  return { minified: contents.length, gzipped: gzipSync(contents, { level: 9 }).length, modules };
}

export function describeModules({ modules }: Size): string {
  return modules.map(([path, bytes]) => `${String(bytes).padStart(7)} B  ${path}`).join('\n');
}
