import { useSize, useValue } from '@sequenced/react';
import { ListEnd, ListMusic, Pencil, Play } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Track } from '../../model/track';
import type { Row } from '../../state/entries';
import { useApp } from '../hooks/use-app';
import { navigate } from '../hooks/use-route';
import { Button, IconButton } from '../parts/button';
import { Cover } from '../parts/cover';
import { DeletePlaylistButton } from '../parts/delete-playlist';
import { Dialog } from '../parts/dialog';
import { EmptyState } from '../parts/empty-state';
import { EntryList } from '../parts/entry-list';
import { ListSummary } from '../parts/list-summary';
import { ListTools } from '../parts/list-tools';
import { NameForm } from '../parts/name-form';
import { QueueButtons } from '../parts/queue-buttons';
import { ConnectionStatus, ShareButton } from '../parts/share';

const browse = <Button onClick={() => navigate('library')}>Browse the library</Button>;

function extraCells({ track }: Row): ReactNode {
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
  const list = store.listOf(id);
  const isEmpty = useSize(list.entries) === 0;
  const [renaming, setRenaming] = useState(false);
  const tracks = (): Track[] => list.rows.toArray().map(({ track }) => track);

  return (
    <div className="page">
      <header className="page-header playlist-header">
        <Cover seed={name} />
        <div className="heading">
          <h1>{name}</h1>
          <ListSummary rows={list.rows} />
          <ConnectionStatus id={id} />
        </div>
      </header>
      <div className="toolbar">
        <Button variant="primary" icon={Play} disabled={isEmpty} onClick={() => player.playFrom(id, 0)}>
          Play all
        </Button>
        <IconButton
          icon={ListEnd}
          label="Queue all"
          text="Queue all"
          disabled={isEmpty}
          onClick={() => store.enqueue(tracks())}
        />
        <ListTools name={name} list={list} />
        <ShareButton id={id} name={name} />
        <IconButton icon={Pencil} label="Rename" onClick={() => setRenaming(true)} />
        <DeletePlaylistButton id={id} name={name} />
      </div>
      <EntryList
        label="Playlist tracks"
        list={list}
        onPlay={(_, index) => player.playFrom(id, index)}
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
      <EmptyState icon={ListMusic} title="This playlist is not in this browser" action={action}>
        If it went just now, Undo or Redo brings it back. If someone sent you this address, ask for the link that Share
        gives them.
      </EmptyState>
    </div>
  );
}
