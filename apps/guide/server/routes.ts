import type { IncomingMessage, RequestListener } from 'node:http';
import { Refusal } from './changes';
import type { Database } from './database';
import { applyOnce } from './mutations';
import { createPushes } from './pushes';
import { readAll } from './tables';

const MAX_BODY_LENGTH = 8_000_000;

async function readJson(request: IncomingMessage): Promise<unknown> {
  // A page of another site cannot send this type without the server's consent.
  if (!request.headers['content-type']?.startsWith('application/json')) throw new Refusal('Send application/json.');
  let text = '';
  for await (const chunk of request.setEncoding('utf8')) if (text.length <= MAX_BODY_LENGTH) text += chunk;
  if (text.length > MAX_BODY_LENGTH) throw new Refusal('That edit is too large.');
  try {
    return JSON.parse(text);
  } catch {
    throw new Refusal('The body is not JSON.');
  }
}

/** Status 422 tells a client to take its edit back. After any other failure it tries again. */
export function createRoutes(database: Database): RequestListener {
  const stream = createPushes(database);

  return async (request, response) => {
    const reply = (status: number, type: string, body: string) =>
      response.writeHead(status, { 'content-type': `${type}; charset=utf-8`, 'cache-control': 'no-store' }).end(body);
    const json = (value: unknown) => reply(200, 'application/json', JSON.stringify(value));
    const route = `${request.method} ${request.url}`;
    try {
      if (route === 'GET /api/rows') json(await readAll(database));
      else if (route === 'POST /api/mutations') json(await applyOnce(database, await readJson(request)));
      else if (route === 'GET /api/pushes') await stream(response);
      else reply(404, 'text/plain', 'There is no such route.');
    } catch (error) {
      if (error instanceof Refusal) return reply(422, 'text/plain', error.message);
      console.error(error);
      reply(500, 'text/plain', 'The server failed.');
    }
  };
}
