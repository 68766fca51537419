import { execFile } from 'node:child_process';

/** Shorter than a test's, so that a command that hangs does not outlive its test. */
const TIMEOUT_MS = 280_000;

/** Without what the calling package manager and test runner put there, as in a user's own shell. */
export const ENVIRONMENT = Object.fromEntries(
  Object.entries({ ...process.env, NEXT_TELEMETRY_DISABLED: '1', TURBO_TELEMETRY_DISABLED: '1' }).filter(
    ([name]) =>
      !/^(npm_(package|lifecycle)_|npm_config_(call|package|reporter|loglevel)$|NODE_(ENV|PATH)$|VITEST)/.test(name),
  ),
);

/** Runs a command and gives its output. A failure carries both streams, since compilers report on stdout. */
export function run(directory: string, command: string, ...parameters: string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    const options = { cwd: directory, env: ENVIRONMENT, maxBuffer: 2 ** 26, timeout: TIMEOUT_MS };
    execFile(command, parameters, options, (error, stdout) => {
      if (error) reject(new Error(`${error.message}\n${stdout}`));
      else resolve(stdout);
    });
  });
}
