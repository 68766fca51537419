import { effect } from '@preact/signals-core';
import { ArrayList } from '@sequenced/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { withNewListeners } from '../src/model/listener-updates';
import { COLUMNS, comparatorOf, matching } from '../src/model/listing';
import { generateSamples } from '../src/model/samples';
import { trackId } from '../src/model/track';
import { importPlaylists, TRACKS_A_STEP } from '../src/state/importing';
import { createSearch } from '../src/state/search';
import { importAll, setUp, titles, tracks } from './setup';

const seeded = { seed: 431, numRuns: 200 };

describe('the library', () => {
  it('is the same on every visit', () => {
    expect(generateSamples(500)).toEqual(generateSamples(500));
  });

  it('gives each track an id that never changes, because saved entries hold it', () => {
    expect(trackId(tracks('a')[0])).toBe('lo56nt14c3cfg');
    const all = generateSamples(5000).map(({ track }) => track);
    expect(new Set(all.map(trackId)).size).toBe(new Set(all.map((track) => JSON.stringify(track))).size);
  });

  it('finds every word, whatever the case and accents', () => {
    const { store } = setUp(50);
    importAll(store, 'Mine', [{ ...tracks('x')[0], title: 'Café Xylo', artist: 'Zoë' }]);
    store.search.query.value = ' ZOE  cafe xyl';
    expect(titles(store.search.results.value)).toBe('Café Xylo');
  });

  it.each([
    ['Søren', 'soren'],
    ['Łódź Straße', 'lodz strasse'],
    ['Don’t', "don't"],
    ["Don't", 'don’t'],
    ['Ｋｉｔｅ', 'kite'],
    ['Slow Ferry', 'Ada - Slow Ferry'],
    ['Slow Ferry', '“slow ferry”, ada'],
    ['Don’t Stop', 'dont stop'],
    ['Dont Stop', "don't stop"],
    ['S.O.S.', 'sos'],
    ['Up/Down', 'up/down'],
    ['!!!', '!!!'],
  ])('finds %s by %s', (title, query) => {
    const { store } = setUp();
    importAll(store, 'Mine', [{ ...tracks('x')[0], title }, ...tracks('y')]);
    store.search.query.value = query;
    expect(titles(store.search.results.value)).toBe(title);
  });

  it('searches only what the shorter query found, and nothing after Backspace', () => {
    let reads = 0;
    const counted = (listing) => ({
      ...listing,
      get searchText() {
        reads++;
        return listing.searchText;
      },
    });
    const { query, results } = createSearch(new ArrayList(generateSamples(500).map(counted)));
    const typed = ['ne', 'neo', 'ne', ''].map((text) => {
      reads = 0;
      query.value = text;
      return { found: results.value.size, reads };
    });
    expect(typed.map(({ reads }) => reads)).toEqual([500, typed[0].found, 0, 0]);
  });

  it('finds the same for a query of any length, typed or deleted key by key', () => {
    const { store } = setUp();
    const title = 'abcdefghijklmnopqrstuvwxyz';
    const starts = [...title].map((_, at) => title.slice(0, at + 1));
    importAll(store, 'Mine', tracks(starts.slice(1)));
    for (const start of [...starts.slice(1), ...starts.slice(1).reverse()]) {
      store.search.query.value = start;
      expect(store.search.results.value.size).toBe(title.length + 1 - start.length);
    }
  });

  it('sorts a track of unknown length last in both directions', () => {
    const { store } = setUp();
    importAll(
      store,
      'Mine',
      tracks('abc').map((track, at) => ({ ...track, durationMs: [null, 2, 1][at] })),
    );
    const orders = [false, true].map((descending) => {
      store.search.order.value = { column: 'duration', descending };
      return titles(store.search.results.value);
    });
    expect(orders).toEqual(['cba', 'bca']);
  });

  it('does not gain a copy of a sample track from an import', () => {
    const { store } = setUp(50);
    const id = importAll(store, 'Mine', [{ ...store.samples.get(7).track }, ...tracks('a')]);
    expect([store.listOf(id).rows.size, titles(store.imported)]).toEqual([2, 'a']);
  });

  it('equals a sorted and filtered array under searches, updates, imports and undo', () => {
    const step = fc.oneof(
      fc
        .constantFrom('', 'a', 'e', 'er', 'er o', 'er on', 'the')
        .map((query) => (store) => (store.search.query.value = query)),
      fc
        .option(fc.record({ column: fc.constantFrom(...COLUMNS), descending: fc.boolean() }))
        .map((order) => (store) => (store.search.order.value = order)),
      fc.nat(99).map(
        (at) =>
          ({ samples }) =>
            samples.set(at, withNewListeners(samples.get(at))),
      ),
      fc.constantFrom('ab', 'bcd').map((letters) => (store) => importAll(store, 'Mine', tracks(letters))),
      fc.constant((store) => store.history.undo()),
    );
    const property = fc.property(fc.array(step), (steps) => {
      const { store } = setUp(100);
      const { query, order, found, results } = store.search;
      const stop = effect(() => found.value.duration.subscribe(() => {}));
      for (const run of steps) run(store);
      const expected = store.library.toArray().filter(matching(query.value));
      if (order.value) expected.sort(comparatorOf(order.value));
      expect(results.value.toArray()).toEqual(expected);
      expect(found.value.duration.value).toBe(expected.reduce((sum, { track }) => sum + track.durationMs, 0));
      stop();
    });
    fc.assert(property, seeded);
  });
});

describe('the queue', () => {
  it('moves a track that is already queued', () => {
    const { store } = setUp();
    store.enqueue(tracks('abcd'));
    store.enqueue(tracks('a'));
    store.playNext(tracks('dx'));
    expect(titles(store.queue.rows)).toBe('dxbca');
  });

  it('shuffles into another order, as one record', () => {
    const { store } = setUp();
    store.enqueue(tracks('abcd'));
    const heard = [];
    store.queue.rows.subscribe(({ changes }) => heard.push(...changes));
    store.queue.shuffle();
    expect(heard).toMatchObject([{ type: 'reorder' }]);
    expect([...titles(store.queue.rows)].sort().join('')).toBe('abcd');
  });

  it('follows an array under edits and playback, and undo restores all that has not been played', () => {
    const action = fc.constantFrom('enqueue', 'playNext', 'remove', 'move', 'flip', 'play');
    const step = fc.tuple(action, fc.constantFrom(...'abcdef'), fc.nat(), fc.nat());
    const property = fc.property(fc.array(step, { maxLength: 30, size: 'max' }), (steps) => {
      const { store, player } = setUp();
      store.queue.rows.subscribe(() => {});
      store.enqueue(tracks('abc'));
      store.history.clear();
      const initial = store.queue.rows.toArray();
      let model = [...'abc'];
      for (const [name, title, i, j] of steps) {
        const [from, to] = [i % model.length, j % model.length];
        const others = model.filter((other) => other !== title);
        if (name === 'enqueue' || name === 'playNext') {
          store[name](tracks(title));
          model = name === 'enqueue' ? [...others, title] : [title, ...others];
        } else if (model.length === 0) continue;
        else if (name === 'play') {
          player.next();
          expect(player.current.value.title).toBe(model.shift());
        } else {
          store.queue[name](from, to);
          if (name === 'flip') model.reverse();
          else if (name === 'remove') model.splice(from, 1);
          else model.splice(to, 0, ...model.splice(from, 1));
        }
        expect(titles(store.queue.rows)).toBe(model.join(''));
      }
      while (store.history.undo());
      expect(store.queue.rows.toArray()).toEqual(
        initial.filter(({ track }) => !titles(store.plays).includes(track.title)),
      );
      while (store.history.redo());
      expect(titles(store.queue.rows)).toBe(model.join(''));
    });
    fc.assert(property, seeded);
  });
});

describe('playlists', () => {
  it('are edited apart, and may repeat a track', () => {
    const { store } = setUp();
    const one = store.createPlaylist('One', tracks('ab'));
    const two = store.createPlaylist('Two', tracks('xy'));
    store.addToPlaylist(one, tracks('ca'));
    store.addToPlaylist(two, tracks('z'));
    store.listOf(one).flip();
    store.listOf(one).move(0, 2);
    store.listOf(two).remove(1);
    expect([one, two].map((id) => titles(store.listOf(id).rows))).toEqual(['cbaa', 'xz']);
  });

  it('label each step, and come back whole after a delete', () => {
    const { store } = setUp();
    const id = store.createPlaylist(' One ', tracks('ab'));
    store.renamePlaylist(id, 'Two');
    store.deletePlaylist(id);
    expect(store.playlists.size).toBe(0);
    const labels = store.history.past.toArray().map(({ label }) => label);
    expect(labels).toEqual(['Create “One”', 'Rename “One” to “Two”', 'Delete “Two”']);
    store.history.undo();
    expect([store.playlists.get(id), titles(store.listOf(id).rows)]).toEqual(['Two', 'ab']);
  });

  it('are imported in one step, which adds each track to the library once', () => {
    const { store } = setUp();
    const id = importAll(store, 'Mine', tracks('aba'));
    expect([titles(store.listOf(id).rows), titles(store.library)]).toEqual(['aba', 'ab']);
    store.history.undo();
    expect([store.playlists.size, store.library.size, store.history.canUndo]).toEqual([0, 0, false]);
  });

  it('are imported a little at a time, as one step, under a name of their own', () => {
    const { store, player } = setUp();
    store.createPlaylist('Mine');
    store.enqueue(tracks('q'));
    const files = [tracks('a'.repeat(2 * TRACKS_A_STEP + 1)), []].map((tracks) => ({ name: 'Mine', tracks }));
    const progress = [];
    for (const { added } of importPlaylists(store, files)) {
      progress.push(added);
      player.next();
    }
    expect(progress).toEqual([1000, 2000, 2001, 2001]);
    expect([...store.playlists.values()]).toEqual(['Mine', 'Mine (2)', 'Mine (3)']);
    store.history.undo();
    expect([store.playlists.size, store.library.size]).toEqual([1, 0]);
  });

  it('stop being imported at an undo', () => {
    const { store } = setUp();
    const steps = importPlaylists(store, [{ name: 'Mine', tracks: tracks('a'.repeat(2 * TRACKS_A_STEP)) }]);
    steps.next();
    store.history.undo();
    expect([steps.next().done, store.playlists.size, store.library.size]).toEqual([true, 0, 0]);
  });

  it('refuse a blank name, and change nothing', () => {
    const { store } = setUp();
    expect(() => importAll(store, ' ', tracks('a'))).toThrow('A playlist needs a name');
    expect([store.imported.size, store.history.canUndo]).toEqual([0, false]);
  });
});
