import { useHas, useItems, useSize } from '@sequenced/react';
import { Plus, Users } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { formatNumber } from '../../model/format';
import { useApp } from '../hooks/use-app';
import { hrefOf, navigate, useRoute } from '../hooks/use-route';
import { IconButton } from '../parts/button';
import { Cover } from '../parts/cover';
import { Dialog } from '../parts/dialog';
import { NameForm } from '../parts/name-form';
import { ImportCard } from '../shell/import-card';

function PlaylistLink({ id, name }: { id: string; name: string }): ReactNode {
  const { store } = useApp();
  const route = `playlists/${id}` as const;
  return (
    <a className="nav-item" href={hrefOf(route)} aria-current={useRoute() === route ? 'page' : undefined}>
      <Cover seed={name} />
      <span className="nav-name">{name}</span>
      {useHas(store.links, id) && <Users size={14} role="img" aria-label="shared" />}
      <span className="figure">{formatNumber(useSize(store.listOf(id).entries))}</span>
    </a>
  );
}

/** In the sidebar, or a page of its own on a narrow screen. */
export function PlaylistLinks({ heading: Heading }: { heading: 'h1' | 'h2' }): ReactNode {
  const { store } = useApp();
  const playlists = useItems(store.playlists);
  const [creating, setCreating] = useState(false);
  const create = (name: string): void => navigate(`playlists/${store.createPlaylist(name)}`);
  return (
    <div className="playlist-links">
      <header>
        <Heading>Playlists</Heading>
        <IconButton icon={Plus} label="New playlist" onClick={() => setCreating(true)} />
      </header>
      <nav aria-label="Playlists">
        {playlists.map(([id, name]) => (
          <PlaylistLink key={id} id={id} name={name} />
        ))}
        {playlists.length === 0 && <p className="hint">No playlists yet. Create one, or import a file.</p>}
      </nav>
      <ImportCard />
      {creating && (
        <Dialog title="New playlist" onClose={() => setCreating(false)}>
          <NameForm label="Name" action="Create" onSubmit={create} />
        </Dialog>
      )}
    </div>
  );
}
