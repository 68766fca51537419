import { build } from 'esbuild';

/**
 * Writes dist/index.js of the package in the working directory. An app's minifier cannot know which properties are
 * internal, so this gives short names to those in `internal`, a text of names. No name may stand there that the source
 * also uses on a stored or public object, or on one of another package. A missing name only costs bytes.
 */
export function bundlePackage(internal, esbuildOptions) {
  return build({
    ...esbuildOptions,
    entryPoints: ['src/index.ts'],
    outfile: 'dist/index.js',
    bundle: true,
    packages: 'external',
    format: 'esm',
    target: 'es2022',
    mangleProps: new RegExp(`^(${internal.trim().split(/\s+/).join('|')})$`),
  });
}
