import { LinkedHashMap } from '@sequenced/core';
import { connect, Refusal } from '../dist/index.js';

const notes = new LinkedHashMap();
const errors = [];

async function send(mutation, { signal }) {
  const response = await fetch('/mutations', { method: 'POST', body: JSON.stringify(mutation), signal });
  if (response.status === 422) throw new Refusal(await response.text());
  if (!response.ok) throw new Error(response.statusText);
  return response.json();
}

// The timeout is longer than any test, so that only the lock can tell that a sender has gone.
const server = connect(
  { notes },
  { database: 'notes', timeout: 600_000, send, onError: (e) => errors.push(e.message) },
);

Object.assign(window, {
  notes,
  server,
  write: (id, text) => void notes.set(id, { id, text }),
  state: () => ({
    notes: [...notes.values()].map(({ id, text }) => `${id} ${text}`),
    pending: server.outbox.size,
    errors,
  }),
});
