import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { Declarations } from '../src/api/declarations.js';
import { findAny } from '../src/api/find-any.js';
import { renderListing } from '../src/api/listing.js';
import { readApi } from '../src/api/read-api.js';
import { renderReference } from '../src/api/reference.js';
import { PACKAGES, ROOT } from '../src/packages.js';

const HINT = 'If the change is meant, run: pnpm --filter @sequenced/release run update';

const apis = PACKAGES.map((subject) => {
  const declarations = new Declarations(subject.types);
  return { ...subject, entries: readApi(declarations), anys: findAny(declarations) };
});

describe.each(apis)('$name', ({ id, entries, anys }) => {
  it('has the API in its committed listing', async () => {
    await expect(renderListing(entries)).toMatchFileSnapshot(`../api/${id}.txt`, HINT);
  });

  it('has no any in a public type', () => {
    expect(anys).toEqual([]);
  });
});

it('docs/api.md is current', async () => {
  await expect(renderReference(apis)).toMatchFileSnapshot(join(ROOT, 'docs/api.md'), HINT);
});
