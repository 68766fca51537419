import { computed } from '@preact/signals-core';
import { filtered, joined, LinkedHashMap, listOf, type Sequence } from '@sequenced/core';
import { tracked } from '@sequenced/signals';
import type { Row } from './entries';
import type { Playlists } from './playlists';
import type { Settings } from './settings';

/**
 * The rest of the playlist that is playing: a live view of the entries that playback has not passed. It needs no
 * position, so it follows any edit of the playlist, by anybody.
 */
export function createRest(settings: Settings, playlists: Playlists) {
  /** The ids of the entries that were played or skipped. */
  const passed = new LinkedHashMap<string, true>();
  const playlistId = computed(() => settings.get('playlistId'));
  const name = computed(() =>
    playlistId.value === null ? undefined : tracked(playlists.playlists).get(playlistId.value),
  );
  const existingId = computed(() => (name.value === undefined ? null : playlistId.value));

  const rows = computed((): Sequence<Row> => {
    if (existingId.value === null) return listOf();
    const all = playlists.listOf(existingId.value).rows;
    const marked = joined(
      all,
      passed,
      (row) => row.id,
      (row, isPassed) => (isPassed ? undefined : row),
    );
    return filtered(marked, (row) => row !== undefined);
  });

  function pass(entries: readonly { id: string }[]): void {
    passed.putAll(entries.map(({ id }) => [id, true] as const));
  }

  /** Makes the rest what a playlist has from `index` on. */
  function start(id: string, index: number): void {
    passed.clear();
    pass(playlists.listOf(id).entries.slice(0, index));
    settings.set({ playlistId: id });
  }

  function end(): void {
    settings.set({ playlistId: null });
    passed.clear();
  }

  /** Returns a passed entry to the rest, if it would be the first there. */
  function putBack(id: string): boolean {
    if (existingId.value === null || !passed.has(id)) return false;
    const { indexOf } = playlists.listOf(existingId.value);
    const first = rows.value.at(0);
    const isFirst = indexOf(id) >= 0 && (!first || indexOf(id) < indexOf(first.id));
    if (isFirst) passed.delete(id);
    return isFirst;
  }

  return { passed, name, rows, pass, start, end, putBack };
}
