import { useItems } from '@sequenced/react';
import type { ReactNode } from 'react';
import { quote } from '../../model/format';
import type { Track } from '../../model/track';
import { useApp } from '../hooks/use-app';
import { Cover } from './cover';
import { Dialog } from './dialog';
import { NameForm } from './name-form';

export function AddToPlaylistDialog({ track, onClose }: { track: Track; onClose: () => void }): ReactNode {
  const { store } = useApp();
  return (
    <Dialog title={`Add ${quote(track.title)} to a playlist`} onClose={onClose}>
      <form method="dialog" className="choices">
        {useItems(store.playlists).map(([id, name]) => (
          <button key={id} type="submit" className="nav-item" onClick={() => store.addToPlaylist(id, [track])}>
            <Cover seed={name} />
            <span className="nav-name">{name}</span>
          </button>
        ))}
      </form>
      <NameForm label="New playlist" action="Create" onSubmit={(name) => store.createPlaylist(name, [track])} />
    </Dialog>
  );
}
