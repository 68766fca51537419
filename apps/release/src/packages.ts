import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT: string = fileURLToPath(new URL('../../..', import.meta.url));

export interface Package {
  /** The folder's name under `packages/`. */
  id: string;
  name: string;
  description: string;
  directory: string;
  /** The path of the built declarations' entry point. */
  types: string;
  peers: string[];
}

function readPackage(id: string): Package {
  const directory = join(ROOT, 'packages', id);
  const { name, description, types, peerDependencies } = JSON.parse(
    readFileSync(join(directory, 'package.json'), 'utf8'),
  );
  return {
    id,
    name,
    description,
    directory,
    types: join(directory, types),
    peers: Object.keys(peerDependencies ?? {}),
  };
}

/** Every published package, found on disk so that a new one cannot escape the checks. */
export const PACKAGES: Package[] = readdirSync(join(ROOT, 'packages'), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map((entry) => readPackage(entry.name));
