import { useItems } from '@sequenced/react';
import { CircleAlert, CircleCheck, X } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import type { Notice } from '../../state/notice';
import { useApp } from '../hooks/use-app';
import { IconButton } from '../parts/button';

const SUCCESS_SHOWN_MS = 15_000;

function NoticeCard({ topic, notice }: { topic: string; notice: Notice }): ReactNode {
  const { notices } = useApp();

  // Errors and warnings stay until they are dismissed, because they have to be read.
  useEffect(() => {
    if (notice.kind !== 'done') return;
    const timer = setTimeout(() => notices.delete(topic), SUCCESS_SHOWN_MS);
    return () => clearTimeout(timer);
  }, [notices, topic, notice]);

  if (notice.kind === 'progress') {
    return (
      <label className="notice progress">
        <strong>{notice.title}</strong>
        <progress max={100} value={notice.percent} />
      </label>
    );
  }
  return (
    <div className={`notice ${notice.kind}`} role={notice.kind === 'error' ? 'alert' : undefined}>
      {notice.kind === 'done' ? <CircleCheck size={18} /> : <CircleAlert size={18} />}
      <div>
        <strong>{notice.title}</strong>
        {notice.details.map((detail) => (
          <p key={detail}>{detail}</p>
        ))}
      </div>
      <IconButton icon={X} label="Dismiss" onClick={() => notices.delete(topic)} />
    </div>
  );
}

/** Errors come first, and otherwise the newest. */
export function Notices(): ReactNode {
  const rank = ({ kind }: Notice): number => (kind === 'error' ? 0 : 1);
  const shown = useItems(useApp().notices.reversed()).toSorted(([, a], [, b]) => rank(a) - rank(b));
  return (
    <div className="notices" aria-live="polite">
      {shown.map(([topic, notice]) => (
        <NoticeCard key={topic} topic={topic} notice={notice} />
      ))}
    </div>
  );
}
