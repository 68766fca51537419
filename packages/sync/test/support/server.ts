import { LinkedHashMap } from '@sequenced/core';
import { onTestFinished } from 'vitest';
import { connect } from '../../src/index.js';

/** Lets promises and the fake IndexedDB run. It uses no timer, so it works under fake ones. */
export async function settle(turns = 1) {
  for (let turn = 0; turn < turns; turn++) await new Promise((resolve) => setImmediate(resolve));
}

export async function until(holds) {
  for (let turn = 0; turn < 5000 && !holds(); turn++) await settle();
  if (!holds()) throw new Error(`never true: ${holds}`);
}

export const mapOf = (...rows) => new LinkedHashMap(rows.map((row) => [row.id, row]));
export const rowsOf = (map) => [...map.values()];
export const keysOf = (map) => [...map.keys()];
export const edit = (map, key, fields) => map.set(key, { ...map.peek(key), ...fields });

export function changeSetsOf(sequence) {
  const changeSets = [];
  sequence.subscribe((changeSet) => changeSets.push(changeSet));
  return changeSets;
}

/** A connection whose requests wait until the test answers them. */
export function connectByHand(collections, options = {}) {
  const requests = [];
  const errors = [];
  const server = connect(collections, {
    send: (mutation, { signal }) =>
      new Promise((resolve, reject) => requests.push({ mutation, signal, resolve, reject })),
    onError: (error) => errors.push(error),
    ...options,
  });
  onTestFinished(server.dispose);
  let answered = 0;
  const sent = async () => {
    await until(() => requests.length > answered);
    return requests[answered].mutation;
  };
  const end = (how) => async (value?) => {
    const mutation = await sent();
    requests[answered++][how](value);
    await settle();
    return mutation;
  };
  return {
    server,
    requests,
    errors,
    /** Gives the mutation of the next open request, as the next two do. */
    sent,
    answer: end('resolve'),
    fail: end('reject'),
    states: () => server.outbox.toArray().map(({ state }) => state),
    /** Asks for a load, and gives the function that brings its reply. */
    ask() {
      let reply: (update: unknown) => void;
      const loading = server.load(
        () =>
          new Promise((resolve) => {
            reply = resolve;
          }),
        (update) => update,
      );
      return (update) => {
        reply(update);
        return loading;
      };
    },
  };
}
