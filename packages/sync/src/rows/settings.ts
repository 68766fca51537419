import type { SequencedMap } from '@sequenced/core';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Key } from '../api/maps.js';
import type { Row } from './row.js';

/** A checked `CollectionSettings`. */
export interface Settings {
  readonly collection: SequencedMap<Key, Row>;
  readonly key?: string | undefined;
  readonly revision?: string | undefined;
  readonly references?: Readonly<Record<string, string>> | undefined;
  readonly ordered?: boolean | undefined;
  readonly schema?: StandardSchemaV1 | undefined;
}
