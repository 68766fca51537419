import { readFile } from 'node:fs/promises';
import { bundlePackage } from '../../../scripts/bundle-package.js';

const INTERNAL = `
  byKey canSend catchUp deferred element entry flushErrors follow forget isBehind isExtended isNew
  isPendingInsert itemOf kind notice onEdits place read reason replica report resume root rows send setSlot setup
  shared slot split sync touched upserts
`;

/** esbuild would keep this line once for each source file, so the bundle has it once, as its banner. */
const IMPORT_YJS = "import * as Y from 'yjs';";
const withoutImport = async ({ path }) => ({
  contents: (await readFile(path, 'utf8')).replace(IMPORT_YJS, ''),
  loader: 'ts',
});

await bundlePackage(INTERNAL, {
  banner: { js: IMPORT_YJS },
  plugins: [{ name: 'one-import', setup: ({ onLoad }) => onLoad({ filter: /\.ts$/ }, withoutImport) }],
});
