import { execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort } from './processes';

const DEBIAN = '/usr/lib/postgresql';

/** Starts a PostgreSQL cluster of its own in a temporary folder, on loopback. */
export async function startCluster() {
  const programs = existsSync(DEBIAN) ? join(DEBIAN, readdirSync(DEBIAN).sort().at(-1), 'bin') : '';
  const folder = mkdtempSync(join(tmpdir(), 'sequenced-postgres-'));
  // PostgreSQL does not run as root.
  const idOf = (flag) => Number(execFileSync('id', [flag, 'postgres'], { encoding: 'utf8' }));
  const user = process.getuid() === 0 ? { uid: idOf('-u'), gid: idOf('-g') } : undefined;
  if (user) chownSync(folder, user.uid, user.gid);
  const run = (name, ...parameters) => execFileSync(join(programs, name), parameters, { cwd: folder, ...user });

  const [port, password] = [await freePort(), randomUUID()];
  writeFileSync(join(folder, 'password'), password, { mode: 0o644 });
  run(
    'initdb',
    '-D',
    'data',
    '-U',
    'tracker',
    '--pwfile=password',
    '--auth=scram-sha-256',
    '-E',
    'UTF8',
    '--no-locale',
    '--no-sync',
  );
  run('pg_ctl', 'start', '-D', 'data', '-l', 'log', '-o', `-h 127.0.0.1 -p ${port} -k ''`);
  return {
    url: `postgres://tracker:${password}@127.0.0.1:${port}/postgres`,
    stop() {
      run('pg_ctl', 'stop', '-D', 'data', '-m', 'immediate');
      rmSync(folder, { recursive: true });
    },
  };
}
