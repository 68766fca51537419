import { useItems } from '@sequenced/react';
import { Activity } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import { formatCount, formatNumber } from '../../model/format';
import { UPDATES_PER_SECOND } from '../../model/listener-updates';
import type { LoggedSet } from '../../state/change-log';
import { useApp } from '../hooks/use-app';
import { useSignalValue } from '../hooks/use-signal-value';
import { ApiTag } from '../parts/api-tag';
import { EmptyState } from '../parts/empty-state';

function StreamCard(): ReactNode {
  const { stream } = useApp();
  const running = useSignalValue(stream.running);
  const reading = useSignalValue(stream.reading);
  const toggle = (): void => {
    stream.running.value = !running;
  };
  return (
    <div className="stream">
      <label>
        Stream {formatNumber(UPDATES_PER_SECOND)} updates a second
        <input type="checkbox" role="switch" checked={running} aria-checked={running} onChange={toggle} />
      </label>
      <dl data-running={running}>
        <div title="Measured here: the edit, its live views and their listeners. Rendering comes on top.">
          <dt>Cost of an edit</dt>
          <dd>{reading ? `${reading.microsecondsPerEdit.toFixed(1)} µs` : '–'}</dd>
        </div>
        <div>
          <dt>Edits a second</dt>
          <dd>{reading ? formatNumber(Math.round(reading.editsPerSecond)) : '–'}</dd>
        </div>
      </dl>
    </div>
  );
}

const ChangeSetItem = memo(function ChangeSetItem({ source, origin, total, records }: LoggedSet): ReactNode {
  return (
    <li>
      <p className="source">
        <strong>{source}</strong> <span data-origin={origin}>{origin}</span> <span>{formatCount(total, 'record')}</span>
      </p>
      {records.map(({ type, place, subject }, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: the records of a change set never change
        <p key={index} className="record">
          <span data-type={type}>{type}</span> <span>{place}</span> <span>{subject}</span>
        </p>
      ))}
    </li>
  );
});

function ChangeLog(): ReactNode {
  const sets = useItems(useApp().changeLog);
  if (sets.length === 0) {
    return (
      <EmptyState icon={Activity} title="No changes yet">
        Search, queue or play something. Each edit shows up here as a small record.
      </EmptyState>
    );
  }
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls and holds no control, so keys need a way in
    <ol className="scroller change-log" aria-label="Change records" tabIndex={0}>
      {sets.map((set) => (
        <ChangeSetItem key={set.id} {...set} />
      ))}
    </ol>
  );
}

export function ChangesPanel({ heading: Heading }: { heading: 'h1' | 'h2' }): ReactNode {
  return (
    <section className="panel" aria-label="Changes">
      <header className="panel-header">
        <Heading>Changes</Heading>
        <ApiTag>RxJS</ApiTag>
      </header>
      <StreamCard />
      <ChangeLog />
    </section>
  );
}
