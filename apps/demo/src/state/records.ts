import * as v from 'valibot';
import { COLUMNS } from '../model/listing';
import { defaults } from './settings';

// The plain data in the store. A schema gives the type, and checks what is loaded.

/** When a schema below changes, raise this and give `persist` a `migrate` for what visitors have stored. */
export const SAVED_VERSION = 2;

export const text = v.string();
const amount = v.pipe(v.number(), v.minValue(0));
const durationMs = v.nullable(amount);
export const track = v.object({ title: text, artist: text, album: text, durationMs, location: text });

/** One appearance of a track in a list. */
export const entry = v.object({ id: text, trackId: text });
export const play = v.object({ id: text, track, at: amount });
export const playCount = v.object({ track, count: amount });
const order = v.object({ column: v.picklist(COLUMNS), descending: v.boolean() });
export const search = v.object({ query: text, order: v.nullable(order) });

/**
 * The place in a playlist from which playback goes on. `index` is where the entry was, in case it is removed.
 * `waitingId` was the front of the queue when the playlist started: what is put ahead of it since does not wait.
 */
const following = v.object({ playlistId: text, entryId: text, index: amount, waitingId: v.nullable(text) });
export const settingKey = v.picklist(Object.keys(defaults));
export const setting = v.nullable(v.union([text, amount, v.boolean(), following]));

export type Entry = v.InferOutput<typeof entry>;
export type Play = v.InferOutput<typeof play>;
export type PlayCount = v.InferOutput<typeof playCount>;
export type Search = v.InferOutput<typeof search>;
export type Following = v.InferOutput<typeof following>;
