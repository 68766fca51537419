import { batch } from '@sequenced/core';
import * as v from 'valibot';
import { amount, text } from '../state/records';
import type { Store } from '../state/store';

// Version 2 kept playback as two positions in its settings: `stepsBack` in the plays, and `following` in a playlist.
// Version 3 has collections for both. `migrate` sees one key alone, so the upgrade takes two steps.

/** The setting that holds the old positions, as JSON, between the two steps. */
export const VERSION_2_KEY = 'version2';

const following = v.object({ playlistId: text, entryId: text, index: amount });
const positions = v.object({ stepsBack: v.fallback(amount, 0), following: v.fallback(v.nullable(following), null) });

export function migrateSettings(items: unknown[]): unknown[] {
  const { stepsBack = 0, following = null, ...others } = Object.fromEntries(items as [string, unknown][]);
  return Object.entries({ ...others, [VERSION_2_KEY]: JSON.stringify({ stepsBack, following }) });
}

/** For when everything has loaded. It is one batch, so it is stored whole or else done again at the next visit. */
export function upgradeVersion2({ settings, plays, backStack, playlists, listOf, rest, links, unsent }: Store): void {
  const saved = v.safeParse(v.pipe(text, v.parseJson(), positions), settings.map.peek(VERSION_2_KEY));
  if (!saved.success) return;
  const { stepsBack, following } = saved.output;

  function upgrade(): void {
    backStack.clear();
    backStack.addAll(plays.slice(stepsBack).map(({ track }) => ({ track, entryId: null })));
    if (following && playlists.has(following.playlistId)) {
      const list = listOf(following.playlistId);
      const found = list.indexOf(following.entryId);
      const index = found < 0 ? following.index : found + 1;
      if (index < list.entries.size) rest.start(following.playlistId, index);
    }
    // Version 2 did not note what the server has. The first connection tells.
    unsent.addAll(links.keys());
    settings.map.delete(VERSION_2_KEY);
  }

  batch(upgrade, { external: true });
}
