import { batch, signal, untracked } from '@preact/signals-core';
import { isSequence, isSequencedMap, isSequencedSet, type Sequence } from '@sequenced/core';
import { checkSequence } from './checks.js';
import { dependOnEdits, keyDependency } from './edit-dependency.js';
import { convertItems, isGrouping } from './groups.js';
import { KEY_READ, NARROW_READ, VIEW, WRITE } from './method-kinds.js';
import { select } from './select.js';
import { shareBatches } from './share-batches.js';

type Method = (...args: unknown[]) => unknown;
type Target = Sequence<unknown> & Record<PropertyKey, Method>;

/** Collections and the entries of groupings, with their tracked forms. A proxy is its own tracked form. */
const trackedForms = new WeakMap<object, unknown>();
const rawForms = new WeakMap<object, unknown>();

function remember(raw: object, form: object): object {
  trackedForms.set(raw, form).set(form, form);
  rawForms.set(form, raw);
  return form;
}

/** Tracks a group, also inside an entry, whose tracked form keeps its identity as the entry does. */
function trackGroup(item: unknown): unknown {
  if (!Array.isArray(item)) return isSequence(item) ? track(item as Target) : item;
  return trackedForms.get(item) ?? remember(item, [item[0], trackGroup(item[1])]);
}

/** A getter that throws is no method. Its reader must register before it gets the error. */
function givesFunction(read: () => unknown): boolean {
  try {
    return typeof untracked(read) === 'function';
  } catch {
    return false;
  }
}

function track(target: Target, holdsGroups = isGrouping(target), outerList?: Target): Target {
  return (trackedForms.get(target) ?? remember(target, createProxy(target, holdsGroups, outerList))) as Target;
}

/** `holdsGroups` is for a grouping and its values and entries. `outerList` is the list around a `subList`. */
function createProxy(target: Target, holdsGroups: boolean, outerList: Target | undefined): Target {
  const isMap = isSequencedMap(target as unknown);
  const isSet = isSequencedSet(target as unknown);
  const methods = new Map<string | symbol, Method>();
  /** Core reports edits only, and a new capacity need not cause one. */
  const capacity = signal<unknown>();

  const dependOnAll = (): void => {
    // A sub-list says nothing when an edit around it ends its life.
    if (outerList) dependOnEdits(outerList);
    dependOnEdits(target);
  };

  const selectOne = (read: () => unknown, depend = dependOnAll): unknown => select(depend, () => [read()])[0];

  const read = (name: string, key: unknown, call: () => unknown): unknown => {
    if (name === 'slice') return select(dependOnAll, call as () => unknown[]);
    if (isMap ? KEY_READ.test(name) : isSet && name === 'has') return selectOne(call, keyDependency(target, key));
    if (NARROW_READ.test(name)) return selectOne(call);
    // Reading a tracked version is what depends on the whole contents.
    const register = (): number => (isMap && name === 'keys' ? (proxy.sequencedKeySet() as Target) : proxy).version;
    // These may change the collection and still be reads.
    if (name === 'forEach' || target.accessOrder) register();
    // A subclass's method may be a write under any name, and only its effect tells. One batch covers all its edits.
    return batch(() => {
      let wrote = false;
      try {
        const { version } = target;
        const result = call();
        wrote = version !== target.version;
        return result === target ? proxy : result;
      } finally {
        if (!wrote) register();
      }
    });
  };

  const invoke = (member: string | symbol, args: unknown[]): unknown => {
    const name = String(member);
    const [first, thisArg] = args;
    if (name === 'forEach' && typeof first === 'function') {
      args[0] = (item: unknown, place: unknown) =>
        first.call(thisArg, holdsGroups ? trackGroup(item) : item, place, proxy);
    } else if (holdsGroups && !isMap && rawForms.has(first as object)) args[0] = rawForms.get(first as object);

    // The raw target is `this`, since private fields cannot be read through a proxy.
    const call = (): unknown => target[isMap && name === 'get' ? 'peek' : member](...args);

    if (WRITE.test(name) || name === 'subscribe' || member === Symbol.asyncIterator) {
      return batch(() => {
        const result = untracked(call);
        if (name === 'setCapacity') capacity.value = first;
        return result === target ? proxy : result;
      });
    }
    if (holdsGroups && name === 'group') return trackGroup(call());
    if (VIEW.test(name)) {
      const around = name === 'subList' ? (outerList ?? target) : outerList;
      return track(call() as Target, holdsGroups && name !== 'sequencedKeySet', around);
    }
    const result = read(name, first, call);
    return holdsGroups && !(isMap && name === 'keys') ? convertItems(name, result, trackGroup) : result;
  };

  const proxy: Target = new Proxy(target, {
    get(_, member) {
      const readProperty = (): unknown => target[member];
      // Core finds its internals through symbols of its own, which pass untouched.
      const passes =
        typeof member === 'symbol'
          ? member !== Symbol.iterator && member !== Symbol.asyncIterator
          : member === 'constructor' || member === 'comparator';
      if (passes || !(member in target)) return readProperty();
      if (member === 'capacity') capacity.value;
      if (!givesFunction(readProperty)) return selectOne(readProperty);
      if (!methods.has(member)) methods.set(member, (...args) => invoke(member, args));
      return methods.get(member);
    },
    set: (_, member, value) => Reflect.set(target, member, value),
  });
  return proxy;
}

/**
 * The same collection, with reads that register with `computed` and `effect`: the size, each end, each key and each
 * window separately, and iteration as a whole. Views and groups reached from it are tracked too. A write registers
 * nothing, and a read is never an access, so `get` on an access-order map is `peek`. The same proxy each time. O(1).
 *
 * An edit costs O(1) for the readers of other keys. Each other watched read is made again, to compare its result.
 *
 * - A subclass's own method counts as a write when it changes the collection, or is named like one (`addTrack`).
 *   Otherwise it reads the whole. On an access-order map, where reads reorder too, only the name counts.
 * - `listIterator` is a read, so an effect that writes through a cursor must open it in `untracked`.
 * - `capacity` follows `setCapacity` only when that is called on the tracked set, or evicts.
 * - A watched computed that is read in the middle of a batch runs its effects afterwards, even if its value went back.
 * - Effects cannot wait for a batch that is open when a program first uses this package.
 */
export function tracked<S extends Sequence<unknown>>(sequence: S): S {
  checkSequence('tracked', sequence);
  shareBatches();
  return track(sequence as Sequence<unknown> as Target) as Sequence<unknown> as S;
}
