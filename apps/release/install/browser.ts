import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { stripVTControlCharacters } from 'node:util';
import { chromium } from '@playwright/test';
import { onTestFinished } from 'vitest';
import { chromiumOptions } from '../../../scripts/browsers.js';
import { ENVIRONMENT } from '../src/install/run.js';

/** Runs a Node script that prints the address it serves, until the test ends. */
export function serve(project, ...command) {
  const server = spawn(process.execPath, command, { cwd: project, env: ENVIRONMENT });
  const exited = once(server, 'exit');
  onTestFinished(async () => {
    server.kill();
    await exited;
  });
  return new Promise((resolve, reject) => {
    let output = '';
    const read = (chunk) => {
      output += chunk;
      const address = /http:\/\/127\.0\.0\.1:\d+/.exec(stripVTControlCharacters(output));
      if (address) resolve(address[0]);
    };
    server.stdout.on('data', read);
    server.stderr.on('data', read);
    exited.then(() => reject(new Error(`The server stopped:\n${output}`)));
  });
}

/** A page, and the errors that it throws or logs. */
export async function openPage() {
  const browser = await chromium.launch(chromiumOptions());
  onTestFinished(() => browser.close());
  const [page, errors] = [await browser.newPage(), []];
  page.setDefaultTimeout(120_000);
  await page.route('**/favicon.ico', (route) => route.fulfill({ status: 204 }));
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  return { page, errors };
}
