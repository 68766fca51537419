// Starts the browsers that are installed on this machine, for tests and benchmarks. Nothing is downloaded.

import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import puppeteer from 'puppeteer-core';

/** The names that `launch` takes. */
export const BROWSERS = ['chromium', 'firefox'];

/** The path in the environment's `variable`, or else the first of `names` on `PATH`. */
export function findProgram(variable, ...names) {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  const candidates = folders.flatMap((folder) => names.map((name) => join(folder, name)));
  const found = process.env[variable] || candidates.find(existsSync);
  if (!found) throw new Error(`${names[0]} was not found: put it on PATH, or set ${variable}`);
  return found;
}

/** Options for Chromium that Playwright and Puppeteer both take. */
export function chromiumOptions() {
  return {
    executablePath: findProgram('CHROMIUM_PATH', 'chromium', 'chromium-browser', 'google-chrome'),
    args: ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'],
  };
}

/**
 * A headless Puppeteer browser with a profile of its own, which the caller closes. `options` go to `puppeteer.launch`, such
 * as `extraPrefsFirefox`, or a `userDataDir` that outlives the browser.
 */
export function launch(name, options = {}) {
  const common = { timeout: 120_000, ...options };
  if (name === 'firefox') {
    const executablePath = findProgram('FIREFOX_PATH', 'firefox-esr', 'firefox');
    return puppeteer.launch({ browser: 'firefox', executablePath, ...common });
  }
  const { executablePath, args } = chromiumOptions();
  // Chromium refuses to start its sandbox as root.
  if (process.getuid?.() === 0) args.push('--no-sandbox');
  return puppeteer.launch({ executablePath, ...common, args: [...args, ...(options.args ?? [])] });
}
