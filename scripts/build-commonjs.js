// Run in a package's folder after `tsc`. Writes the CommonJS file that `exports` names beside each ES module.

import { readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { build } from 'esbuild';

const { exports: entries } = JSON.parse(readFileSync('package.json', 'utf8'));

/** A subpath that bundled the main entry would bring a second engine. */
const shareMainEntry = {
  name: 'share-main-entry',
  setup: ({ onResolve }) =>
    onResolve({ filter: /^\.\.\// }, ({ path, resolveDir }) => {
      if (!Object.hasOwn(entries, `./${basename(resolveDir)}`)) return undefined;
      if (path !== '../index.js') throw new Error(`Import from ../index.js here: ${path} would be bundled twice`);
      return { path: '../index.cjs', external: true };
    }),
};

for (const { import: esm, require: commonjs } of Object.values(entries)) {
  await build({
    entryPoints: [esm.default],
    outfile: commonjs.default,
    bundle: true,
    packages: 'external',
    format: 'cjs',
    platform: 'node',
    // Class names show in error messages and in the console.
    keepNames: true,
    plugins: [shareMainEntry],
  });
  // A copy of the declarations would make two incompatible types of each class with private fields.
  writeFileSync(
    commonjs.types,
    `// @ts-ignore Before TypeScript 5.8, CommonJS may not refer to an ES module.\nexport * from './${basename(esm.default)}';\n`,
  );
}
