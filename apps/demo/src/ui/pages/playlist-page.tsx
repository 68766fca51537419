import { useSize, useValue } from '@sequenced/react';
import { ListEnd, ListMusic, Pencil, Play, Trash2 } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import type { Track } from '../../model/track';
import type { Entry } from '../../state/entries';
import { useApp } from '../hooks/use-app';
import { usePlaylistEntries } from '../hooks/use-playlist-entries';
import { navigate } from '../hooks/use-route';
import { Button, IconButton } from '../parts/button';
import { Cover } from '../parts/cover';
import { Dialog } from '../parts/dialog';
import { EmptyState } from '../parts/empty-state';
import { EntryList } from '../parts/entry-list';
import { ListSummary } from '../parts/list-summary';
import { ListTools } from '../parts/list-tools';
import { NameForm } from '../parts/name-form';
import { QueueButtons } from '../parts/queue-buttons';

const browse = <Button onClick={() => navigate('library')}>Browse the library</Button>;

function extraCells({ track }: Entry): ReactNode {
  return (
    <>
      <span className="album">{track.album}</span>
      <span className="actions">
        <QueueButtons track={track} />
      </span>
    </>
  );
}

function Playlist({ id, name }: { id: string; name: string }): ReactNode {
  const { store, player } = useApp();
  const entries = usePlaylistEntries(id);
  const editor = useMemo(() => store.playlistEditor(id), [store, id]);
  const isEmpty = useSize(entries) === 0;
  const [renaming, setRenaming] = useState(false);
  const tracks = (): Track[] => entries.toArray().map(({ track }) => track);

  function playAll(): void {
    store.playNext(tracks());
    player.playQueue();
  }

  return (
    <div className="page">
      <header className="page-header playlist-header">
        <Cover seed={name} />
        <div className="heading">
          <h1>{name}</h1>
          <ListSummary entries={entries} />
        </div>
      </header>
      <div className="toolbar">
        <Button variant="primary" icon={Play} disabled={isEmpty} onClick={playAll}>
          Play all
        </Button>
        <IconButton
          icon={ListEnd}
          label="Queue all"
          text="Queue all"
          disabled={isEmpty}
          onClick={() => store.enqueue(tracks())}
        />
        <ListTools name={name} entries={entries} editor={editor} />
        <IconButton icon={Pencil} label="Rename" className="push-right" onClick={() => setRenaming(true)} />
        <IconButton icon={Trash2} label="Delete playlist" onClick={() => store.deletePlaylist(id)} />
      </div>
      <EntryList
        label="Playlist tracks"
        entries={entries}
        editor={editor}
        onPlay={({ track }) => player.play(track)}
        extra={extraCells}
        empty={
          <EmptyState icon={ListMusic} title="This playlist is empty" action={browse}>
            Press the plus sign on any track in the library to add it here.
          </EmptyState>
        }
      />
      {renaming && (
        <Dialog title="Rename playlist" onClose={() => setRenaming(false)}>
          <NameForm label="Name" action="Rename" initial={name} onSubmit={(next) => store.renamePlaylist(id, next)} />
        </Dialog>
      )}
    </div>
  );
}

/** The button that deletes a playlist goes with it, so the focus needs a new place. */
function adoptLostFocus(element: HTMLElement | null): void {
  if (document.activeElement === document.body) element?.focus();
}

export function PlaylistPage({ id }: { id: string }): ReactNode {
  const name = useValue(useApp().store.playlists, id);
  if (name !== undefined) return <Playlist key={id} id={id} name={name} />;
  const action = (
    <Button ref={adoptLostFocus} onClick={() => navigate('library')}>
      Browse the library
    </Button>
  );
  return (
    <div className="page">
      <h1 className="visually-hidden">No playlist</h1>
      <EmptyState icon={ListMusic} title="This playlist is gone" action={action}>
        If it went just now, Undo or Redo brings it back with all its tracks.
      </EmptyState>
    </div>
  );
}
