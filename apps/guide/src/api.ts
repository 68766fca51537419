import { batch } from '@sequenced/core';
import { type Issue, issues, report, type Team, teams } from './store';

let previous: Promise<unknown> = Promise.resolve();

/** Requests take turns, so a reply never lacks a save that was already confirmed. */
function request<T>(path: string, init?: RequestInit): Promise<T> {
  const reply = previous.then(async () => {
    const response = await fetch(path, init);
    if (!response.ok) throw new Error(await response.text());
    return response.json();
  });
  previous = reply.catch(() => {});
  return reply;
}

const byId = <T extends { id: number }>(rows: T[]) => rows.map((row) => [row.id, row] as const);

function receive(reply: { issues: Issue[]; teams: Team[] }) {
  issues.reconcile(byId(reply.issues), { keepEqual: true });
  teams.reconcile(byId(reply.teams), { keepEqual: true });
}

export const refresh = () =>
  request<Parameters<typeof receive>[0]>('/api/issues')
    .then((reply) => batch(() => receive(reply), { external: true }))
    .catch(report);

export const save = (id: number, fields: Partial<Issue>) =>
  request(`/api/issues/${id}`, { method: 'PATCH', body: JSON.stringify(fields) });
