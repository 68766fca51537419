import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../packages.js';
import { run } from './run.js';

/**
 * Commits the working tree, less what git ignores, to a new repository and gives the commit. Packing there proves
 * that the packages build from source, and leaves the checkout alone.
 */
export async function copyRepository(target: string): Promise<string> {
  const files = await run(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of files.split('\0')) {
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(target, file));
  }
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid', '-c', 'commit.gpgsign=false'];
  await run(target, 'git', 'init');
  await run(target, 'git', 'add', '--all');
  await run(target, 'git', ...identity, 'commit', '--no-verify', '--message=Copy the working tree');
  return (await run(target, 'git', 'rev-parse', 'HEAD')).trim();
}
