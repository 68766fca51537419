import { Activity, History, Library, ListEnd, ListMusic, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { hrefOf, type Route } from '../hooks/use-route';

const PAGES: { route: Route; name: string; icon: LucideIcon; narrowOnly?: true }[] = [
  { route: 'library', name: 'Library', icon: Library },
  { route: 'playlists', name: 'Playlists', icon: ListMusic, narrowOnly: true },
  { route: 'queue', name: 'Queue', icon: ListEnd, narrowOnly: true },
  { route: 'history', name: 'History', icon: History },
  { route: 'changes', name: 'Changes', icon: Activity, narrowOnly: true },
];

/** On a wide screen the playlists, the queue and the changes are always in view, and need no page. */
export function hasPage(route: Route, wide: boolean): boolean {
  return !(wide && PAGES.some((page) => page.route === route && page.narrowOnly));
}

export function Navigation({ current, wide }: { current: Route; wide: boolean }): ReactNode {
  return (
    <nav className="navigation" aria-label="Pages">
      {PAGES.filter(({ route }) => hasPage(route, wide)).map(({ route, name, icon: Icon }) => (
        <a key={route} className="nav-item" href={hrefOf(route)} aria-current={current.startsWith(route) && 'page'}>
          <Icon size={18} />
          {name}
        </a>
      ))}
    </nav>
  );
}
