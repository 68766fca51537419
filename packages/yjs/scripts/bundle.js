// Writes dist/index.js. An app's minifier cannot know which properties are internal, so this gives those short names.

import { build } from 'esbuild';

/** No name may stand here that the source also uses on an object of core, Yjs or the user. A missing name only costs bytes. */
const INTERNAL = `
  byKey canSend catchUp checkKey deferred element entry flushErrors follow forget isBehind isExtended isNew
  isPendingInsert itemOf kind notice onEdits place read reason replica report resume root rows send setSlot setup
  shared slot split sync touched upserts
`;

await build({
  entryPoints: ['src/index.ts'],
  outfile: 'dist/index.js',
  bundle: true,
  packages: 'external',
  format: 'esm',
  target: 'es2022',
  mangleProps: new RegExp(`^(${INTERNAL.trim().split(/\s+/).join('|')})$`),
});
