import { execFile } from 'node:child_process';
import { cp, mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, transform } from 'esbuild';
import type { Example } from './examples.js';
import { instrument } from './instrument.js';

const APP = fileURLToPath(new URL('..', import.meta.url));
const TSC = join(APP, '../../node_modules/typescript/bin/tsc');
const TIME_LIMIT_MS = 60_000;
/** The other examples run on bare Node, which also shows that they need no DOM. */
const NEEDS_BROWSER = /\b(document|window|localStorage|sessionStorage|indexedDB|indexedDbStorage|idb-keyval)\b/;

interface Outcome {
  failure: string | undefined;
  stdout: string;
  stderr: string;
}

function node(cwd: string, ...args: string[]): Promise<Outcome> {
  return new Promise((resolve) => {
    execFile(process.execPath, args, { cwd, timeout: TIME_LIMIT_MS }, (error, stdout, stderr) => {
      const reason = error?.killed ? `still running after ${TIME_LIMIT_MS} ms` : `exit code ${error?.code}`;
      resolve({ failure: error ? reason : undefined, stdout, stderr });
    });
  });
}

const fileOf = ({ name, language }: Example): string => `${name.replace(/[^\w.-]/g, '_')}.${language}`;

async function compile(example: Example, folder: string): Promise<void> {
  const options = { loader: example.language, jsx: 'automatic', target: 'node20', sourcemap: 'inline' } as const;
  const { code } = await transform(instrument(example), { ...options, sourcefile: example.page });
  await writeFile(join(folder, `${fileOf(example)}.js`), code);
  await writeFile(join(folder, fileOf(example)), example.code);
}

/** One run of the compiler for all examples, each a module of its own. */
async function typeErrors(examples: Example[], folder: string): Promise<Map<Example, string[]>> {
  const errors = new Map(examples.map((example): [Example, string[]] => [example, []]));
  if (examples.length === 0) return errors;
  const config = { extends: join(APP, 'tsconfig.examples.json'), files: examples.map(fileOf) };
  await writeFile(join(folder, 'tsconfig.json'), JSON.stringify(config));
  const { failure, stdout, stderr } = await node(folder, TSC, '--pretty', 'false');
  for (const error of failure ? stdout.trim().split(/\n(?=\S)/) : []) {
    const example = examples.find((one) => error.startsWith(`${fileOf(one)}(`));
    if (!example) throw new Error(`tsc failed outside the examples (${failure}): ${error}${stderr}`);
    errors.get(example)?.push(error.replace(fileOf(example), example.page));
  }
  return errors;
}

export interface Checker {
  /** Runs one of the examples in a process of its own, and lists its syntax, type and run-time problems. */
  problemsOf(example: Example): Promise<string[]>;
  /** Deletes the generated files. */
  dispose(): Promise<void>;
}

/** Compiles and type-checks `examples` against the built packages. */
export async function createChecker(examples: Example[]): Promise<Checker> {
  // Inside this package, so that the examples resolve its dependencies.
  await mkdir(join(APP, 'dist'), { recursive: true });
  const folder = await mkdtemp(join(APP, 'dist', 'examples-'));
  await build({ entryPoints: [join(APP, 'src/host.ts')], outdir: folder, format: 'esm' });
  const standIns = join(folder, 'stand-ins');
  await cp(join(APP, 'stand-ins'), standIns, { recursive: true });
  await build({ entryPoints: [join(standIns, '*.ts')], outdir: standIns, format: 'esm' });

  // One syntax error would stop tsc before it checks any types, so those examples are kept from it.
  const syntaxErrors = new Map<Example, string>();
  for (const example of examples) {
    await compile(example, folder).catch((error: Error) => syntaxErrors.set(example, error.message));
  }
  const errors = await typeErrors(
    examples.filter((example) => !syntaxErrors.has(example)),
    folder,
  );

  return {
    async problemsOf(example) {
      const syntaxError = syntaxErrors.get(example);
      if (syntaxError) return [syntaxError];
      const environment = example.language === 'tsx' || NEEDS_BROWSER.test(example.code) ? 'browser' : 'node';
      const { failure, stderr } = await node(
        folder,
        '--enable-source-maps',
        'host.js',
        `${fileOf(example)}.js`,
        environment,
      );
      return [...(errors.get(example) ?? []), ...(failure ? [stderr.trim() || failure] : [])];
    },
    dispose: () => rm(folder, { recursive: true }),
  };
}
