import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { Connection, OutboxEntry } from '../parts.js';
import { count, textOf } from '../text.js';
import { Action } from './action.js';

const MAX_MUTATIONS = 50;
const MAX_CHANGES = 5;

function Entry({ entry, discard }: { entry: OutboxEntry; discard(): void }): JSX.Element {
  const { id, label, origin, intent, changes } = entry.mutation;
  return (
    <li>
      <Action run={discard}>Discard</Action> <span class="tag">{entry.state}</span> <b>{label}</b>{' '}
      {origin && <span class="tag">{origin}</span>} <span class="muted">{id}</span>
      {changes.slice(0, MAX_CHANGES).map((change) => (
        <div class="line">
          {change.type} {change.collection} <b>{textOf(change.key)}</b> {'fields' in change && textOf(change.fields)}
        </div>
      ))}
      {changes.length > MAX_CHANGES && (
        <div class="line muted">and {count(changes.length - MAX_CHANGES, 'more change')}</div>
      )}
      {intent !== undefined && <div class="line">intent {textOf(intent)}</div>}
      {entry.error !== undefined && (
        <div class="line">
          <mark>{textOf(entry.error)}</mark>
        </div>
      )}
    </li>
  );
}

export function OutboxPane({ connection, refresh }: { connection: Connection; refresh(): void }): JSX.Element {
  const { size } = connection.outbox;
  const entries = connection.outbox.slice(0, MAX_MUTATIONS);
  const list = useRef<HTMLOListElement>(null);
  const retry = (): void => {
    connection.retry();
    refresh();
  };
  const discard = (id: string): void => {
    // The focused button is about to go, and the focus would leave the panel with it.
    list.current?.parentElement?.focus();
    connection.discard(id);
    refresh();
  };
  return (
    <>
      <div class="tools">
        <Action run={retry} isDisabled={!entries.some(({ state }) => state === 'failed')}>
          Retry
        </Action>
        <span class="muted">{count(size, 'mutation')} in the outbox</span>
      </div>
      <ol class="entries" ref={list}>
        {entries.map((entry) => (
          <Entry key={entry.mutation.id} entry={entry} discard={() => discard(entry.mutation.id)} />
        ))}
      </ol>
      {size > entries.length && <p class="muted">and {size - entries.length} more</p>}
    </>
  );
}
