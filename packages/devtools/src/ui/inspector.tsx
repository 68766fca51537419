import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Parts } from '../parts.js';
import type { Watcher } from '../watcher.js';
import { Panel } from './panel.js';

interface Props {
  parts: Parts;
  watcher: Watcher;
  startsOpen: boolean;
}

/** The panel, or the button that opens it. While it is closed nothing polls. */
export function Inspector({ parts, watcher, startsOpen }: Props): JSX.Element {
  const [isOpen, setOpen] = useState(startsOpen);
  const opener = useRef<HTMLButtonElement>(null);
  const wasOpen = useRef(false);
  useLayoutEffect(() => {
    if (wasOpen.current) opener.current?.focus();
    wasOpen.current = isOpen;
  }, [isOpen]);
  return (
    <aside aria-label="Sequenced inspector">
      {isOpen ? (
        <Panel parts={parts} watcher={watcher} close={() => setOpen(false)} />
      ) : (
        <button type="button" class="opener" ref={opener} onClick={() => setOpen(true)}>
          Inspect
        </button>
      )}
    </aside>
  );
}
