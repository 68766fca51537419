import type { MouseEvent, ReactNode } from 'react';
import { linkIdIn } from '../sharing/protocol';
import { useFocusFallback } from './hooks/use-focus-fallback';
import { useMediaQuery } from './hooks/use-media-query';
import { type Route, useRoute } from './hooks/use-route';
import { ChangesPanel } from './pages/changes-panel';
import { HistoryPage } from './pages/history-page';
import { JoinPage } from './pages/join-page';
import { LibraryPage } from './pages/library-page';
import { PlaylistLinks } from './pages/playlist-links';
import { PlaylistPage } from './pages/playlist-page';
import { QueuePanel } from './pages/queue-panel';
import { DropZone } from './shell/drop-zone';
import { hasPage, Navigation } from './shell/navigation';
import { Notices } from './shell/notices';
import { PlayerBar } from './shell/player-bar';
import { TopBar } from './shell/top-bar';

function Page({ route }: { route: Route }): ReactNode {
  switch (route) {
    case 'library':
      return <LibraryPage />;
    case 'history':
      return <HistoryPage />;
    case 'queue':
      return <QueuePanel heading="h1" />;
    case 'changes':
      return <ChangesPanel heading="h1" />;
    case 'playlists':
      return <PlaylistLinks heading="h1" />;
    default:
      if (route.startsWith('shared/')) return <JoinPage link={linkIdIn(route.slice('shared/'.length))} />;
      return <PlaylistPage id={route.slice('playlists/'.length)} />;
  }
}

/**
 * A double click on a row or a text button is one action. Its second click would play again, or hit the row that has
 * moved up. Icon buttons outside rows, such as Next and Undo, are meant to be pressed in quick succession.
 */
function ignoreRepeatedClick(event: MouseEvent): void {
  if (event.detail < 2 || !(event.target instanceof Element) || !event.target.closest('.row, .button')) return;
  event.preventDefault();
  event.stopPropagation();
}

export function App(): ReactNode {
  useFocusFallback();
  const wide = useMediaQuery('(min-width: 1000px)');
  const requested = useRoute();
  const route = hasPage(requested, wide) ? requested : 'library';
  return (
    <div className={`app ${wide ? 'wide' : 'narrow'}`} onClickCapture={ignoreRepeatedClick}>
      <TopBar />
      <div className="sidebar">
        <Navigation current={route} wide={wide} />
        {wide && <PlaylistLinks heading="h2" />}
      </div>
      <main tabIndex={-1}>
        <Page route={route} />
        <Notices />
      </main>
      {wide && (
        <div className="side-panels">
          <QueuePanel heading="h2" />
          <ChangesPanel heading="h2" />
        </div>
      )}
      <PlayerBar />
      <DropZone />
    </div>
  );
}
