import { rmSync } from 'node:fs';
import { build } from 'esbuild';

rmSync('dist', { recursive: true, force: true });

// Bundled as an app would be: NODE_ENV alone leaves Valtio's development checks in, and reading it is slow in Node.
await build({
  entryPoints: ['src/worker.ts'],
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'browser',
  external: ['node:*', 'mitata'],
  define: { 'process.env.NODE_ENV': '"production"', 'import.meta.env': '{ "MODE": "production" }' },
  minifySyntax: true,
});
