import { grouped } from '@sequenced/core';
import { useSize, useSlice } from '@sequenced/react';
import { server } from './api';
import { Card } from './card';
import { shown } from './rows';
import { STATUSES, type Status } from './store';

const byStatus = grouped(shown, (row) => row.status);

function Column({ status }: { status: Status }) {
  const group = byStatus.group(status);
  return (
    <section aria-label={status}>
      <h2>
        {status} ({useSize(group)})
      </h2>
      {useSlice(group, 0, 3).map((row) => (
        <Card key={server.stableKey('issues', row.id)} row={row} />
      ))}
    </section>
  );
}

export const Board = () => STATUSES.map((status) => <Column key={status} status={status} />);
