import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { Declarations } from '../src/api/declarations.js';
import { findAny } from '../src/api/find-any.js';
import { renderListing } from '../src/api/listing.js';
import { readApi } from '../src/api/read-api.js';
import { renderReference } from '../src/api/reference.js';

const declarations = new Declarations(fileURLToPath(new URL('fixtures/sample/index.d.ts', import.meta.url)));
const entries = readApi(declarations);

it('lists what a class gets from an unexported base as its own', () => {
  expect(renderListing(entries)).toContain(`class Counter implements Readable<number> {
  constructor(options?: Options)
  read(): number
  reset(to: number): void
}`);
});

it('lists the unexported types that signatures name, and no others', () => {
  expect(entries.filter(({ exported }) => !exported).map(({ name }) => name)).toEqual(['Options']);
});

it('documents each member once', () => {
  const page = renderReference([{ name: 'sample', description: 'A sample', entries }]);
  expect(page.match(/read\(\)|Forgets the item|As on .*/g)).toEqual([
    'Forgets the item',
    'As on `Counter`: `reset`.',
    'read()',
  ]);
});

it('finds written and implicit any, also behind an unexported type', () => {
  expect(findAny(declarations)).toEqual([
    'Options: error: any',
    expect.stringContaining("implicitly has an 'any' type"),
  ]);
});
