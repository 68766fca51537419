// A stand-in for your server: 10,000 issues in memory, with slow saves that it may refuse.

import { json } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { type Connect, defineConfig } from 'vite';

const VERBS = ['Fix', 'Test', 'Document', 'Speed up', 'Redesign', 'Translate', 'Remove'];
const PARTS = ['login', 'search', 'billing', 'export', 'settings'];
const STATUSES = ['open', 'doing', 'done'];

function createApi(): Connect.SimpleHandleFunction {
  const teams = ['Web', 'Mobile', 'Platform'].map((name, index) => ({ id: index + 1, name }));
  const issues = Array.from({ length: 10_000 }, (_, index) => ({
    id: index + 1,
    title: `${VERBS[index % 7]} ${PARTS[index % 5]}`,
    status: STATUSES[index % 4 ? index % 3 : 0],
    teamId: index % 4 || null,
  }));

  return async (request, response) => {
    const reply = (status: number, text: string) => response.writeHead(status).end(text);
    if (request.method === 'GET') return reply(200, JSON.stringify({ issues, teams }));

    const issue = issues.find(({ id }) => request.url === `/${id}`);
    const fields = await json(request).catch(() => undefined);
    await setTimeout(300);
    if (!issue || !fields) return reply(400, 'Send JSON to the address of an issue.');
    const { title, status } = { ...issue, ...fields };
    if (typeof title !== 'string' || !title.trim()) return reply(422, 'An issue needs a title.');
    if (!STATUSES.includes(status)) return reply(422, 'There is no such status.');
    if (status !== 'open' && !issue.teamId) return reply(422, 'An issue needs a team before work starts.');
    reply(200, JSON.stringify(Object.assign(issue, { title, status })));
  };
}

export default defineConfig({
  // The hooks' 'use client' means nothing in an app without server components.
  build: { rolldownOptions: { checks: { moduleLevelDirective: false } } },
  plugins: [
    {
      name: 'api',
      configureServer: (server) => void server.middlewares.use('/api/issues', createApi()),
      configurePreviewServer: (server) => void server.middlewares.use('/api/issues', createApi()),
    },
  ],
});
