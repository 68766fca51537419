import * as v from 'valibot';
import { COLUMNS } from '../model/listing';
import { defaultSettings } from '../state/settings';

/** When a schema below changes, raise this and give `persist` a `migrate` for what visitors have stored. */
export const SAVED_VERSION = 2;

export const text = v.string();
const amount = v.pipe(v.number(), v.minValue(0));
export const track = v.object({
  title: text,
  artist: text,
  album: text,
  durationMs: v.nullable(amount),
  location: text,
});
export const entry = v.object({ id: text, trackId: text });
export const play = v.object({ id: text, track, at: amount });
export const playCount = v.object({ track, count: amount });

const following = v.object({ playlistId: text, entryId: text, index: amount, waitingId: v.nullable(text) });
export const settingKey = v.picklist(Object.keys(defaultSettings) as (keyof typeof defaultSettings)[]);
export const settingValue = v.nullable(v.union([text, amount, v.boolean(), following]));

const order = v.object({ column: v.picklist(COLUMNS), descending: v.boolean() });
export const search = v.object({ query: text, order: v.nullable(order) });

/** The keys of the collections that come and go with a playlist. */
export const entriesKey = (playlistId: string): string => `playlist:${playlistId}`;
export const updatesKey = (playlistId: string): string => `shared:${playlistId}`;
