import { aggregated, type Sequence } from '@sequenced/core';
import { useAggregate, useSize } from '@sequenced/react';
import { type ReactNode, useMemo } from 'react';
import { formatCount, formatLength } from '../../model/format';
import { totalDuration, unknownDurations } from '../../model/listing';
import type { Row } from '../../state/entries';

export function ListSummary({ rows }: { rows: Sequence<Row> }): ReactNode {
  // A view needs no disposing: its source knows it only while this component is subscribed.
  const duration = useAggregate(useMemo(() => aggregated(rows, totalDuration), [rows]));
  const unknown = useAggregate(useMemo(() => aggregated(rows, unknownDurations), [rows]));
  const size = useSize(rows);
  return (
    <p className="summary">
      {formatCount(size, 'track')}
      {formatLength(size, duration, unknown)}
    </p>
  );
}
