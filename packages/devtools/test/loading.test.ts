import { readFileSync } from 'node:fs';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

const page = readFileSync(new URL('../../../docs/devtools.md', import.meta.url), 'utf8');
const [line] = page.match(/^if \(import\.meta\.env\.DEV\).*$/m);

test.each([true, false])("with DEV %s, the docs' line decides whether a bundle has the inspector", async (isDev) => {
  const { outputFiles } = await build({
    stdin: { contents: line, resolveDir: import.meta.dirname },
    define: { 'import.meta.env.DEV': String(isDev) },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  expect(outputFiles[0].text.includes('sequenced-inspector')).toBe(isDev);
});
