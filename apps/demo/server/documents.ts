import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import { readFile, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { isLinkId } from '../src/sharing/protocol';

const EXTENSION = '.yjs';

/** A file for each document. Its name is a hash, so that neither a listing nor a logged error gives a link away. */
export function openDocuments(folder: string) {
  mkdirSync(folder, { recursive: true, mode: 0o700 });

  function pathOf(id: string): string {
    if (!isLinkId(id)) throw new RangeError('This is not the id of a link.');
    return join(folder, createHash('sha256').update(id).digest('hex') + EXTENSION);
  }

  return {
    count: (): number => readdirSync(folder).filter((name) => name.endsWith(EXTENSION)).length,
    has: (id: string): boolean => existsSync(pathOf(id)),
    read: (id: string): Promise<Uint8Array> => readFile(pathOf(id)),
    /** A crash in the middle leaves the earlier file whole. */
    async write(id: string, bytes: Uint8Array): Promise<void> {
      const path = pathOf(id);
      await writeFile(`${path}.new`, bytes, { flush: true });
      await rename(`${path}.new`, path);
    },
  };
}
