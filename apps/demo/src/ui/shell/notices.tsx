import { CircleAlert, CircleCheck, X } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { useApp } from '../hooks/use-app';
import { useSignalValue } from '../hooks/use-signal-value';
import { IconButton } from '../parts/button';

const SUCCESS_SHOWN_MS = 15_000;

export function Notices(): ReactNode {
  const { notice } = useApp();
  const shown = useSignalValue(notice);

  // Errors and warnings stay until they are dismissed, because they have to be read.
  useEffect(() => {
    if (shown?.kind !== 'done') return;
    const timer = setTimeout(() => (notice.value = undefined), SUCCESS_SHOWN_MS);
    return () => clearTimeout(timer);
  }, [notice, shown]);

  return (
    <div className="notices" aria-live="polite">
      {shown?.kind === 'progress' && (
        <label className="notice progress">
          <strong>{shown.title}</strong>
          <progress max={100} value={shown.percent} />
        </label>
      )}
      {shown && shown.kind !== 'progress' && (
        <div className={`notice ${shown.kind}`} role={shown.kind === 'error' ? 'alert' : undefined}>
          {shown.kind === 'done' ? <CircleCheck size={18} /> : <CircleAlert size={18} />}
          <div>
            <strong>{shown.title}</strong>
            {shown.details.map((detail) => (
              <p key={detail}>{detail}</p>
            ))}
          </div>
          <IconButton icon={X} label="Dismiss" onClick={() => (notice.value = undefined)} />
        </div>
      )}
    </div>
  );
}
