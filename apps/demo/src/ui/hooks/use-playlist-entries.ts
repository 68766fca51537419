import type { Sequence } from '@sequenced/core';
import { useValue } from '@sequenced/react';
import { type Entry, NO_ENTRIES } from '../../state/entries';
import { useApp } from './use-app';

/** The live group of a playlist's entries. An empty playlist has no group. */
export function usePlaylistEntries(id: string): Sequence<Entry> {
  return useValue(useApp().store.entriesByPlaylist, id) ?? NO_ENTRIES;
}
