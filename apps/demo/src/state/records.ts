import * as v from 'valibot';
import { COLUMNS } from '../model/listing';

// The plain data in the store. A schema gives the type, and checks what is loaded.

/** When a schema below changes, raise this and migrate what visitors have stored, as `saving/version-2.ts` does. */
export const SAVED_VERSION = 3;

export const text = v.string();
export const amount = v.pipe(v.number(), v.minValue(0));
const durationMs = v.nullable(amount);
export const track = v.object({ title: text, artist: text, album: text, durationMs, location: text });

/** One appearance of a track in a list. */
export const entry = v.object({ id: text, trackId: text });
export const play = v.object({ id: text, track, at: amount });
/** A track that Previous can return to, with its entry if a playlist played it. */
export const heard = v.object({ track, entryId: v.nullable(text) });
export const playCount = v.object({ track, count: amount });
const order = v.object({ column: v.picklist(COLUMNS), descending: v.boolean() });
export const search = v.object({ query: text, order: v.nullable(order) });

export const setting = v.nullable(v.union([text, amount, v.boolean()]));

export type Entry = v.InferOutput<typeof entry>;
export type Play = v.InferOutput<typeof play>;
export type PlayCount = v.InferOutput<typeof playCount>;
export type Search = v.InferOutput<typeof search>;
export type Heard = v.InferOutput<typeof heard>;
