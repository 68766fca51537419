import { useValue } from '@sequenced/react';
import { Link, Unlink } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import type { Status } from '../../sharing/connection';
import { useApp } from '../hooks/use-app';
import { hrefOf } from '../hooks/use-route';
import { EmptyState } from '../parts/empty-state';

const PROBLEMS: Partial<Record<Status, string>> = {
  invalid: 'This link is incomplete. Ask for it again, and copy all of it.',
  unknown: 'The server has no playlist under this link. If its owner is offline, it opens here when they return.',
  offline: 'The server cannot be reached. The playlist opens here as soon as it can.',
  unreadable: 'The server cannot read its copy of this playlist.',
};

/** Shown until the playlist behind a link has arrived. There is no `link` if the address has none that is whole. */
export function JoinPage({ link }: { link?: string }): ReactNode {
  const { sharing } = useApp();
  const status = useValue(sharing.statuses, link ?? '') ?? 'connecting';
  const problem = PROBLEMS[link ? status : 'invalid'];

  useEffect(() => {
    // Replaced, or Back would lead here and so forward again.
    if (link) return sharing.join(link, (id) => location.replace(hrefOf(`playlists/${id}`)));
  }, [sharing, link]);

  return (
    <div className="page" aria-live="polite">
      <h1 className="visually-hidden">Shared playlist</h1>
      <EmptyState
        icon={problem ? Unlink : Link}
        title={problem ? 'The playlist cannot be opened' : 'Opening the playlist…'}
      >
        {problem ?? 'It will be added to your playlists.'}
      </EmptyState>
    </div>
  );
}
