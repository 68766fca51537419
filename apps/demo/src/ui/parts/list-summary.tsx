import { aggregated, type Sequence } from '@sequenced/core';
import { useAggregate, useSize } from '@sequenced/react';
import { type ReactNode, useMemo } from 'react';
import { formatCount, formatLength } from '../../model/format';
import { totalDuration, unknownDurations } from '../../model/listing';
import type { Entry } from '../../state/entries';

export function ListSummary({ entries }: { entries: Sequence<Entry> }): ReactNode {
  // A view needs no disposing: its source knows it only while this component is subscribed.
  const duration = useAggregate(useMemo(() => aggregated(entries, totalDuration), [entries]));
  const unknown = useAggregate(useMemo(() => aggregated(entries, unknownDurations), [entries]));
  const size = useSize(entries);
  return (
    <p className="summary">
      {formatCount(size, 'track')}
      {formatLength(size, duration, unknown)}
    </p>
  );
}
