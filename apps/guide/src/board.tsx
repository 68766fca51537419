import { grouped } from '@sequenced/core';
import { useSize, useSlice } from '@sequenced/react';
import { change } from './edits';
import { matches, type Row } from './rows';
import { STATUSES, type Status } from './store';

const byStatus = grouped(matches, (row) => row.status);

function Card({ row: { id, title, status, team } }: { row: Row }) {
  return (
    <article>
      <input
        key={title}
        aria-label={`Title of ${id}`}
        defaultValue={title}
        onBlur={({ target }) => target.value !== title && change(id, { title: target.value }, 'Rename')}
        onKeyDown={({ key, currentTarget }) => key === 'Enter' && currentTarget.blur()}
      />
      #{id} {team ?? 'No team'}
      <select
        aria-label={`Status of ${id}`}
        value={status}
        onChange={({ target }) => change(id, { status: target.value as Status }, 'Move')}
      >
        {STATUSES.map((name) => (
          <option key={name}>{name}</option>
        ))}
      </select>
    </article>
  );
}

function Column({ status }: { status: Status }) {
  const group = byStatus.group(status);
  const count = useSize(group);
  const rows = useSlice(group, 0, 5);
  return (
    <section aria-label={status}>
      <h2>
        {status} ({count})
      </h2>
      {rows.map((row) => (
        <Card key={row.id} row={row} />
      ))}
    </section>
  );
}

export function Board() {
  return (
    <div className="board">
      {STATUSES.map((status) => (
        <Column key={status} status={status} />
      ))}
    </div>
  );
}
