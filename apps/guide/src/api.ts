import { connect, Refusal } from '@sequenced/sync';
import { comments, issues, problems, teams } from './store';

async function request(path: string, init: RequestInit) {
  const response = await fetch(path, { ...init, headers: { 'content-type': 'application/json' } });
  if (response.status === 422) throw new Refusal(await response.text());
  if (!response.ok) throw new Error(response.statusText);
  return response.json();
}

export const server = connect(
  {
    teams,
    issues: { collection: issues, revision: 'revision' },
    comments: { collection: comments, revision: 'revision', references: { issueId: 'issues' } },
  },
  {
    database: 'tracker',
    send: (mutation, { signal }) =>
      request('/api/mutations', { method: 'POST', body: JSON.stringify(mutation), signal }),
    onError: (error) => problems.add(error.message),
  },
);

const load = () =>
  server.load(
    (signal) => request('/api/rows', { signal }),
    (all) => ({
      teams: { rows: all.teams, within: true },
      issues: { rows: all.issues, within: true },
      comments: { rows: all.comments, within: true },
    }),
  );

/** Loads each time that the stream of pushes opens, so nothing is missed. */
export async function listen() {
  const pushes = new EventSource('/api/pushes');
  pushes.onmessage = ({ data }) => {
    const { id, update } = JSON.parse(data);
    server.receive(update, { answers: id });
  };
  await new Promise((lost) => {
    pushes.onopen = () => load().then(() => server.retry(), lost);
    pushes.onerror = lost;
  });
  pushes.close();
  setTimeout(listen, 2000);
}
