import { useValue } from '@sequenced/react';
import { Check, Copy, Share2 } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { messageOf, quote } from '../../model/format';
import type { Status } from '../../sharing/connection';
import { MAX_DOCUMENT_MEGABYTES } from '../../sharing/protocol';
import { useApp } from '../hooks/use-app';
import { hrefOf } from '../hooks/use-route';
import { Button, IconButton } from './button';
import { Dialog } from './dialog';

const STATUS_TEXTS: Record<Status, string> = {
  connecting: 'Connecting…',
  connected: 'Connected',
  offline: 'Offline. Your edits are kept here, and merge on return.',
  unknown: 'Not connected. The server does not have this playlist.',
  invalid: 'Not connected. The link is not valid.',
  full: 'Not connected. The server has no room for another playlist.',
  tooLarge: `Not connected. The playlist has outgrown ${MAX_DOCUMENT_MEGABYTES} MB, so your edits stay here.`,
  unreadable: 'Not connected. The server cannot read its copy.',
};

/** Nothing, for a playlist that is not shared. */
export function ConnectionStatus({ id }: { id: string }): ReactNode {
  const status = useValue(useApp().sharing.statuses, id);
  return (
    status && (
      <output className="connection" aria-label="Connection" data-status={status}>
        {STATUS_TEXTS[status]}
      </output>
    )
  );
}

function LinkField({ link }: { link: string }): ReactNode {
  const address = new URL(hrefOf(`shared/${link}`), location.origin + location.pathname).href;
  const field = useRef<HTMLInputElement>(null);
  const [isCopied, setCopied] = useState(false);

  function copy(): void {
    // Where the clipboard is missing or refuses, the link is at least selected.
    field.current?.select();
    navigator.clipboard?.writeText(address).then(
      () => setCopied(true),
      () => setCopied(false),
    );
  }

  return (
    <div className="name-form">
      <label>
        Link
        <input ref={field} readOnly value={address} onFocus={(event) => event.target.select()} />
      </label>
      <Button variant="primary" icon={isCopied ? Check : Copy} onClick={copy}>
        {isCopied ? 'Copied' : 'Copy'}
      </Button>
    </div>
  );
}

export function ShareButton({ id, name }: { id: string; name: string }): ReactNode {
  const { store, sharing, notices } = useApp();
  const link = useValue(store.links, id);
  const [isOpen, setOpen] = useState(false);

  function share(): void {
    try {
      sharing.share(id);
      setOpen(true);
    } catch (error) {
      notices.put(`share:${id}`, {
        kind: 'error',
        title: `Could not share ${quote(name)}`,
        details: [messageOf(error)],
      });
    }
  }

  return (
    <>
      <IconButton icon={Share2} label="Share" text="Share" className="push-right" onClick={share} />
      {isOpen && link && (
        <Dialog title={`Share ${quote(name)}`} onClose={() => setOpen(false)}>
          <LinkField link={link} />
          <p className="hint share-hint">
            Anyone with this link can edit the playlist, and sees its tracks with their file locations. Undo changes it
            for everyone. Where it brings a track back, it adds the track anew, even if someone else removed it too.
          </p>
          <ConnectionStatus id={id} />
        </Dialog>
      )}
    </>
  );
}
