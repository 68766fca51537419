import { useSyncExternalStore } from 'react';

export type Route =
  'library' | 'history' | 'queue' | 'changes' | 'playlists' | `playlists/${string}` | `shared/${string}`;

function subscribe(notify: () => void): () => void {
  addEventListener('hashchange', notify);
  return () => removeEventListener('hashchange', notify);
}

function currentRoute(): Route {
  const path = location.hash.slice(2);
  return /^(history|queue|changes|playlists(\/.+)?|shared\/.*)$/.test(path) ? (path as Route) : 'library';
}

export function hrefOf(route: Route): string {
  return `#/${route}`;
}

export function navigate(route: Route): void {
  location.hash = hrefOf(route);
}

/** The page is in the address, so Back and a reload work. */
export function useRoute(): Route {
  return useSyncExternalStore(subscribe, currentRoute);
}
