import { useFirst, useHas, useItems, useSize } from '@sequenced/react';
import type { ReactNode } from 'react';
import { formatCount, quote } from '../../model/format';
import type { Track } from '../../model/track';
import { useApp } from '../hooks/use-app';
import { Cover } from './cover';
import { Dialog } from './dialog';
import { NameForm } from './name-form';

/** What tells a playlist from others of its name. `number` counts those in the order of the list of playlists. */
function Distinction({ id, number }: { id: string; number: number }): ReactNode {
  const { store } = useApp();
  const { rows } = store.listOf(id);
  const first = useFirst(rows);
  const facts = [
    `No. ${number}`,
    formatCount(useSize(rows), 'track'),
    useHas(store.links, id) && 'shared',
    first && `starts with ${quote(first.track.title)}`,
  ];
  return <span className="hint">{facts.filter(Boolean).join(' · ')}</span>;
}

export function AddToPlaylistDialog({ track, onClose }: { track: Track; onClose: () => void }): ReactNode {
  const { store } = useApp();
  const playlists = useItems(store.playlists);
  const idsNamed = (name: string): string[] => playlists.filter(([, other]) => other === name).map(([id]) => id);
  return (
    <Dialog title={`Add ${quote(track.title)} to a playlist`} onClose={onClose}>
      <form method="dialog" className="choices">
        {playlists.map(([id, name]) => (
          <button key={id} type="submit" className="nav-item" onClick={() => store.addToPlaylist(id, [track])}>
            <Cover seed={name} />
            <span className="nav-name">
              {name}
              {idsNamed(name).length > 1 && <Distinction id={id} number={idsNamed(name).indexOf(id) + 1} />}
            </span>
          </button>
        ))}
      </form>
      <NameForm label="New playlist" action="Create" onSubmit={(name) => store.createPlaylist(name, [track])} />
    </Dialog>
  );
}
