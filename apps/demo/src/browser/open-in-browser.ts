import type { Listing } from '../model/listing';
import { type AppState, openApp } from '../open-app';
import { SOCKET_PATH } from '../sharing/protocol';
import { claimClock, openAmongTabs } from './tabs';

export function openInBrowser(samples: readonly Listing[]): Promise<AppState> {
  const server = { url: new URL(SOCKET_PATH, location.href).href.replace(/^http/, 'ws') };
  return openAmongTabs((isAlone) => openApp({ samples, server, isAlone, hasClock: claimClock() }));
}
