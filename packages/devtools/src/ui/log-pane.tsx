import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Log, LogEntry } from '../log.js';
import { count } from '../text.js';
import { Action } from './action.js';

/** A busy log is new at every poll, so drawing all of it would cost frames. A paused one is drawn whole. */
const MAX_LIVE_LINES = 20;

function Entry({ entry }: { entry: LogEntry }): JSX.Element {
  const { number, title, label, origin, lines, omitted } = entry;
  return useMemo(
    () => (
      <li>
        <span class="muted">{number}</span> <b>{title}</b> {label} {origin && <span class="tag">{origin}</span>}
        {lines.map(({ verb, key, detail }) => (
          <div class="line">
            {verb} <b>{key}</b> {detail}
          </div>
        ))}
        {omitted > 0 && <div class="line muted">and {count(omitted, 'more item')}</div>}
      </li>
    ),
    [entry],
  );
}

function newest(entries: LogEntry[]): LogEntry[] {
  let lines = 0;
  const last = entries.findIndex((entry) => {
    lines += entry.lines.length;
    return lines >= MAX_LIVE_LINES;
  });
  return last < 0 ? entries : entries.slice(0, last + 1);
}

export function LogPane({ log, refresh }: { log: Log; refresh(): void }): JSX.Element {
  const { entries, isPaused, filter } = log;
  const shown = isPaused ? entries : newest(entries);
  const togglePause = (): void => {
    log.isPaused = !log.isPaused;
    refresh();
  };
  const clear = (): void => {
    log.clear();
    refresh();
  };
  const setFilter = (typed: string): void => {
    log.filter = typed;
    refresh();
  };
  return (
    <>
      <div class="tools">
        <Action run={togglePause}>{isPaused ? 'Resume' : 'Pause'}</Action>
        <Action run={clear}>Clear</Action>
        <label>
          Key <input value={filter} spellcheck={false} onInput={(event) => setFilter(event.currentTarget.value)} />
        </label>
        <span class="muted">{count(log.total, 'change set')} so far</span>
      </div>
      <ol class="entries">
        {/* Keyed by position, so that a busy log rewrites its elements and does not make new ones. */}
        {shown.map((entry, at) => (
          <Entry key={at} entry={entry} />
        ))}
      </ol>
      {entries.length === 0 && <p>{filter ? 'No logged change has this key.' : 'No changes logged.'}</p>}
      {shown.length < entries.length && <p class="muted">Pause to see {entries.length - shown.length} earlier.</p>}
    </>
  );
}
