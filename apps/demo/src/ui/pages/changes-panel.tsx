import { ScanSearch } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { formatNumber, messageOf } from '../../model/format';
import { UPDATES_PER_SECOND } from '../../model/listener-updates';
import { useApp } from '../hooks/use-app';
import { useSignalValue } from '../hooks/use-signal-value';
import { Button } from '../parts/button';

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

/** Outside the component, which goes while another page is shown. */
let removeInspector: (() => void) | undefined;

function InspectorButton(): ReactNode {
  const { store, notices } = useApp();
  const [isOn, setOn] = useState(removeInspector !== undefined);

  async function turnOn(): Promise<void> {
    try {
      const { openInspector } = await import('../../browser/inspector');
      removeInspector ??= openInspector(store);
      setOn(true);
    } catch (error) {
      const details = [messageOf(error), 'Reload the page when its server can be reached.'];
      notices.put('inspector', { kind: 'error', title: 'Could not open the inspector', details });
    }
  }

  function turnOff(): void {
    removeInspector?.();
    removeInspector = undefined;
    setOn(false);
  }

  return (
    <Button icon={ScanSearch} onClick={isOn ? turnOff : turnOn}>
      {isOn ? 'Remove the inspector' : 'Open the inspector'}
    </Button>
  );
}

export function ChangesPanel({ heading: Heading }: { heading: 'h1' | 'h2' }): ReactNode {
  return (
    <section className="panel" aria-label="Changes">
      <header className="panel-header">
        <Heading>Changes</Heading>
        <InspectorButton />
      </header>
      <StreamCard />
      {Heading === 'h1' && (
        <p className="hint panel-hint">
          The inspector draws the collections and views behind this page, and logs what each edit does to them.
        </p>
      )}
    </section>
  );
}
