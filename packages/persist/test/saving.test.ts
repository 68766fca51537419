import { ArrayList, batch, filtered, LinkedHashMap, mapped, transaction, unmodifiable } from '@sequenced/core';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { persist, shape } from '../src/index.js';
import { envelope, fakePage, KEY, memoryStorage, open, settle, slowStorage } from './support/storage.js';

describe('when it writes', () => {
  test('a burst of edits is one write', async () => {
    const storage = memoryStorage();
    const { collection } = open(new ArrayList(), storage);
    for (let item = 0; item < 20; item++) {
      collection.add(item);
      await vi.advanceTimersByTimeAsync(30);
    }
    expect(storage.writes).toEqual([]);
    await settle();
    expect(storage.writes).toEqual([KEY]);
    expect(storage.items()).toHaveLength(20);
  });

  test('edits that never pause are written once a second', async () => {
    const storage = memoryStorage();
    const { collection } = open(new ArrayList(), storage);
    for (let item = 0; item < 60; item++) {
      collection.add(item);
      await vi.advanceTimersByTimeAsync(50);
    }
    expect(storage.writes).toHaveLength(3);
  });

  test('a load, a rollback and edits that cancel out write nothing', async () => {
    const storage = memoryStorage(envelope([1]));
    const { collection, flush } = open(new ArrayList(), storage);
    await flush();
    expect(() => transaction(() => collection.add(2) && collection.get(9))).toThrow(RangeError);
    collection.add(2);
    collection.pop();
    await settle();
    expect(storage.writes).toEqual([]);
  });

  test('initial items are saved when nothing is stored, and an empty collection is not', async () => {
    const storage = memoryStorage();
    await open(new ArrayList(), storage).flush();
    expect(storage.writes).toEqual([]);
    await open(new ArrayList([1]), storage).flush();
    expect(storage.items()).toEqual([1]);
  });

  test('flush writes at once, even inside a batch', () => {
    const storage = memoryStorage();
    const { collection, flush } = open(new ArrayList(), storage);
    batch(() => {
      collection.add(1);
      flush();
      expect(storage.items()).toEqual([1]);
    });
  });

  test.each(['outer', 'nested'])(
    'a flushed edit of the %s collection is taken back after a rollback',
    async (which) => {
      const storage = memoryStorage();
      const nested = new ArrayList([1]);
      const { collection, flush } = open(new ArrayList([nested]), storage);
      await settle();
      const before = storage.items();
      expect(() =>
        transaction(() => {
          (which === 'outer' ? collection : nested).add(2);
          flush();
          throw new Error('undo it');
        }),
      ).toThrow('undo it');
      await settle();
      expect(storage.items()).toEqual(before);
    },
  );

  test('edits of nested collections are saved, for as long as they are inside', async () => {
    const storage = memoryStorage(envelope([['a', { list: { $: 'ArrayList', value: [] } }]], { kind: 'map' }));
    const { collection: map } = open(new LinkedHashMap(), storage);
    const { list } = map.get('a');
    list.add(1);
    await settle();
    expect(storage.items()[0][1].list.value).toEqual([1]);
    map.clear();
    await settle();
    list.add(2);
    expect(vi.getTimerCount()).toBe(0);
  });

  test('saving and loading are no access', async () => {
    const storage = memoryStorage();
    const saved = open(new LinkedHashMap(Object.entries({ a: {}, b: {} }), { accessOrder: true }), storage);
    await saved.flush();
    open(saved.collection, storage);
    expect(saved.changeSets).toEqual([]);
  });
});

describe('on an async storage', () => {
  test('writes never overtake each other, and the last state is stored', async () => {
    const action = fc.constantFrom('edit', 'edit', 'flush', 'step', 'step', 'fail', 'wait', 'hide', 'show', 'restart');
    await fc.assert(
      fc.asyncProperty(fc.array(action, { maxLength: 40, size: 'max' }), async (actions) => {
        const page = fakePage();
        const storage = slowStorage(envelope([0]));
        let saved = open(new ArrayList(), storage);
        await storage.drain();
        let count = 1;
        const perform = {
          edit: () => saved.collection.add(count++),
          flush: () => void saved.flush(),
          step: () => storage.step(),
          fail: () => storage.step(new Error('busy')),
          wait: settle,
          hide: () => page.setVisibility('hidden'),
          show: () => page.setVisibility('visible'),
          async restart() {
            saved.dispose();
            saved = open(new ArrayList(), storage);
            await storage.drain();
          },
        };
        for (const name of actions) {
          const storedBefore = storage.inner.items().length;
          await perform[name]();
          expect(storage.calls.filter(({ type }) => type === 'set').length).toBeLessThanOrEqual(1);
          expect(storage.inner.items().length).toBeGreaterThanOrEqual(storedBefore);
        }
        saved.dispose();
        await storage.drain();
        expect(storage.inner.items()).toEqual(Array.from({ length: count }, (_, index) => index));
      }),
      { numRuns: 300 },
    );
  });

  test('saves that wait behind a write become one, and flush waits for it', async () => {
    const storage = slowStorage();
    const { collection, flush } = open(new ArrayList(), storage);
    await storage.drain();
    collection.add(1);
    flush();
    await storage.step();
    const done = vi.fn();
    for (const item of [2, 3, 4]) {
      collection.add(item);
      flush().then(() => done(storage.inner.items()));
    }
    await storage.drain();
    expect(storage.inner.writes).toHaveLength(2);
    expect(done.mock.calls).toEqual(Array(3).fill([[1, 2, 3, 4]]));
  });
});

describe('when the page is hidden', () => {
  test.each([
    ['visibilitychange', (page) => page.setVisibility('hidden')],
    ['beforeunload', (page) => page.window.dispatchEvent(new Event('beforeunload'))],
    ['pagehide', (page) => page.window.dispatchEvent(new Event('pagehide'))],
  ])('%s writes before the event is over', (_, hide) => {
    const page = fakePage();
    const storage = memoryStorage();
    open(new ArrayList(), storage).collection.add(1);
    hide(page);
    expect(storage.items()).toEqual([1]);
  });

  test('an async write starts without a read before it', async () => {
    const page = fakePage();
    const storage = slowStorage();
    const { collection } = open(new ArrayList(), storage);
    await storage.drain();
    collection.add(1);
    page.setVisibility('hidden');
    expect(storage.calls).toMatchObject([{ type: 'set' }]);
  });

  test('an async write stops waiting for a read that is under way', async () => {
    const page = fakePage();
    const storage = slowStorage();
    const { collection } = open(new ArrayList(), storage);
    await storage.drain();
    collection.add(1);
    await settle();
    collection.add(2);
    page.setVisibility('hidden');
    await vi.advanceTimersByTimeAsync(0);
    expect(storage.calls).toMatchObject([{ type: 'get' }, { type: 'set' }]);
    await storage.step();
    expect(storage.inner.items()).toEqual([1, 2]);
  });

  test("an edit in the app's own handler needs no timer", async () => {
    const page = fakePage();
    const storage = memoryStorage();
    const { collection } = open(new ArrayList(), storage);
    page.document.addEventListener('visibilitychange', () => collection.add(1));
    page.setVisibility('hidden');
    await Promise.resolve();
    expect(storage.items()).toEqual([1]);
  });
});

describe('a full quota', () => {
  test.each(['edit', 'flush', 'hide'])('is reported, and the next %s tries again', async (retry) => {
    const page = fakePage();
    const storage = memoryStorage(envelope([1]));
    const { collection, errors, flush } = open(new ArrayList(), storage);
    const quota = new DOMException('full', 'QuotaExceededError');
    storage.failure = () => quota;
    collection.add(2);
    await expect(flush()).rejects.toMatchObject({ code: 'write-failed', key: KEY, cause: quota });
    await settle();
    expect(errors).toHaveLength(1);
    expect(storage.items()).toEqual([1]);
    storage.failure = undefined;
    ({ edit: () => collection.add(3), flush, hide: () => page.setVisibility('hidden') })[retry]();
    await settle();
    expect(storage.items()).toEqual(collection.toArray());
  });
});

describe('dispose', () => {
  test('saves the contents of that moment, and nothing later', async () => {
    const page = fakePage();
    const storage = slowStorage();
    const { collection, dispose, flush } = open(new ArrayList(), storage);
    await storage.drain();
    collection.add(1);
    dispose();
    dispose();
    collection.set(0, 2);
    flush();
    await storage.drain();
    expect(storage.inner.items()).toEqual([1]);
    page.storageEvent();
    page.setVisibility('hidden');
    expect([storage.calls.length, vi.getTimerCount()]).toEqual([0, 0]);
  });

  test.each(['the collection', 'the functions'])(
    'the next persist loads the last save, sharing only %s',
    async (shared) => {
      const storage = slowStorage(envelope([1]));
      const { getItem, setItem } = storage;
      const inline = () =>
        shared === 'the functions'
          ? { getItem, setItem }
          : { getItem: (key) => getItem(key), setItem: (key, text) => setItem(key, text) };
      const first = open(new ArrayList(), inline());
      await storage.drain();
      first.collection.add(2);
      first.dispose();
      const second = open(shared === 'the collection' ? first.collection : new ArrayList(), inline());
      await storage.drain();
      second.collection.add(3);
      await storage.drain();
      expect(storage.inner.items()).toEqual([1, 2, 3]);
      expect(second.errors).toEqual([]);
    },
  );

  test('a last save that never ends holds up no sync storage, other key or unrelated storage', async () => {
    const { collection, dispose } = open(new ArrayList(), slowStorage());
    dispose();
    const sync = open(collection, memoryStorage(envelope([1])));
    expect(collection.toArray()).toEqual([1]);
    sync.dispose();

    const storage = slowStorage(envelope([2]));
    storage.inner.data.set('other', envelope([3]));
    const unrelated = open(new ArrayList(), storage);
    open(collection, storage, { key: 'other' });
    await storage.drain();
    expect([unrelated.collection.toArray(), collection.toArray()]).toEqual([[2], [3]]);
  });

  test('during a load leaves the collection to the next persist', async () => {
    const storage = slowStorage(envelope([1]));
    const list = new ArrayList();
    open(list, storage).dispose();
    const second = open(list, storage);
    await storage.drain();
    expect([list.toArray(), second.changeSets.length, storage.inner.writes]).toEqual([[1], 1, []]);
  });

  test('during a load reports the edits that it cannot save', async () => {
    const storage = slowStorage(envelope([1]));
    const { collection, dispose, errors } = open(new ArrayList(), storage);
    collection.add(2);
    dispose();
    await storage.drain();
    expect(errors).toMatchObject([{ code: 'conflict', items: [2] }]);
    expect([collection.toArray(), storage.inner.items()]).toEqual([[2], [1]]);
  });
});

describe('a collection that cannot be read', () => {
  test('is reported when it is a nested view, and saved once that recovers', async () => {
    const storage = memoryStorage();
    const source = new ArrayList([null]);
    const { collection, codes, flush } = open(new ArrayList(), storage, { shape: shape.list(shape.list()) });
    collection.add(mapped(source, (track) => track.id));
    await settle();
    expect(codes()).toEqual(['unstorable']);
    await expect(flush()).rejects.toMatchObject({ code: 'unstorable' });
    expect(storage.writes).toEqual([]);

    source.set(0, { id: 1 });
    await flush();
    source.add({ id: 2 });
    await settle();
    expect(storage.items()).toEqual([{ $: 'shaped', value: [1, 2] }]);
  });

  test('is reported when it is a sub-list whose life has ended', async () => {
    const storage = memoryStorage(envelope([1]));
    const outer = new ArrayList([1, 2]);
    const { collection, codes, dispose } = open(outer.subList(0, 1), storage);
    collection.add(3);
    outer.add(4);
    await settle();
    expect(codes()).toEqual(['unstorable']);
    expect(dispose).not.toThrow();
    expect(storage.items()).toEqual([1]);
  });
});

describe('errors', () => {
  test('go to the console without onError, as does what onError throws', () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {});
    persist(new ArrayList(), { storage: memoryStorage('?'), key: KEY });
    persist(new ArrayList(), { storage: memoryStorage('?'), key: KEY, onError: () => BigInt('x') });
    expect(log.mock.calls.map(([error]) => error.name)).toEqual(['PersistError', 'SyntaxError']);
  });

  test.each([
    [[], {}, 'a sequenced collection or map, not an array'],
    [unmodifiable(new LinkedHashMap()), {}, 'writable'],
    [filtered(new ArrayList(), Boolean), {}, 'writable'],
    [new LinkedHashMap().sequencedKeySet(), {}, 'writable'],
    [new ArrayList(), { storage: {} }, 'getItem and setItem'],
    [new ArrayList(), { key: 1 }, 'key must be a string'],
    [new ArrayList(), { version: 1.5 }, 'version must be a whole number'],
    [new ArrayList(), { migrate: {} }, 'migrate must be a function'],
    [new ArrayList(), { onError: true }, 'onError must be a function'],
    [new ArrayList(), { shape: z.string() }, 'shape.list(item)'],
    [new ArrayList(), { shape: shape.object({}) }, 'shape.list(item)'],
    [new LinkedHashMap(), { shape: shape.list() }, 'shape.sequencedMap'],
  ])('bad arguments throw at once (%#)', (collection, options, words) => {
    expect(() => persist(collection, { storage: memoryStorage(), key: KEY, ...options })).toThrow(words);
  });
});
