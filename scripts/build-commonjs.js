// Run in a package's folder after `tsc`. Writes the CommonJS file that `exports` names beside each ES module.

import { readFileSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import { build } from 'esbuild';

const entries = Object.values(JSON.parse(readFileSync('package.json', 'utf8')).exports);

// Class names show in error messages and in the console.
const options = { bundle: true, packages: 'external', format: 'cjs', platform: 'node', keepNames: true };

if (entries.length === 1) {
  await build({ ...options, entryPoints: [entries[0].import.default], outfile: entries[0].require.default });
} else {
  // A bundle for each entry would bring a second engine.
  const outfile = 'dist/shared.cjs';
  const contents = entries.map((entry, at) => `export * as entry${at} from '${entry.import.default}';`).join('\n');
  await build({ ...options, stdin: { contents, resolveDir: '.' }, outfile });
  entries.forEach(({ require: { default: file } }, at) => {
    const shared = `require('./${posix.relative(posix.dirname(file), outfile)}')`;
    writeFileSync(
      file,
      `module.exports = Object.defineProperty(${shared}.entry${at}, '__esModule', { value: true });\n`,
    );
  });
}

for (const { import: esm, require: commonjs } of entries) {
  // A copy of the declarations would make two incompatible types of each class with private fields.
  writeFileSync(
    commonjs.types,
    `// @ts-ignore Before TypeScript 5.8, CommonJS may not refer to an ES module.\nexport * from './${posix.basename(esm.default)}';\n`,
  );
}
