import { FORMAT, readEnvelope } from '../format/envelope.js';
import type { Lineage } from '../format/lineage.js';
import type { Codec } from '../storage/codec.js';
import type { Job } from '../storage/job.js';

export interface Decoded {
  readonly items: readonly unknown[];
  readonly lineage: Lineage | undefined;
}

/** The items of a format 1 text. It throws only `PersistError`s. */
export function* decodeText(codec: Codec, text: string): Job<Decoded> {
  const envelope = codec.attempt('damaged', () => readEnvelope(text), text);
  if ('laterFormat' in envelope) {
    throw codec.newer(`format ${envelope.laterFormat}, and this release reads ${FORMAT}`, text);
  }
  return { items: yield* codec.decode(envelope, envelope.items, { text }), lineage: envelope.lineage };
}
