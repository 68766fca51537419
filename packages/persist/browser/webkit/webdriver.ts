import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { vi } from 'vitest';
import { findProgram } from '../../../../scripts/browsers.js';

async function freePort(): Promise<number> {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** WebKitGTK's MiniBrowser, through plain WebDriver calls. It needs a display. */
export async function launchWebKit() {
  const port = await freePort();
  const driver = spawn(findProgram('WEBKIT_DRIVER_PATH', 'WebKitWebDriver'), [`--port=${port}`, '--host=127.0.0.1']);
  for (const output of [driver.stdout, driver.stderr]) output.resume();
  const call = async (method: string, path: string, body?: object) => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  };
  try {
    await vi.waitFor(() => call('GET', '/status'), 60_000);
    const { sessionId } = await call('POST', '/session', {
      capabilities: { alwaysMatch: { timeouts: { script: 120_000 } } },
    });
    const session = `/session/${sessionId}`;
    return {
      goto: (url: string) => call('POST', `${session}/url`, { url }),
      reload: () => call('POST', `${session}/refresh`, {}),
      evaluate: (run: (...args: never[]) => unknown, ...args: unknown[]) =>
        call('POST', `${session}/execute/sync`, { script: `return (${run})(...arguments)`, args }),
      close: () => call('DELETE', session).finally(() => driver.kill()),
    };
  } catch (error) {
    driver.kill();
    throw error;
  }
}
