import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { withNewListeners } from '../src/model/listener-updates';
import { COLUMNS, comparing, matching } from '../src/model/listing';
import { generateSamples } from '../src/model/samples';
import { setUp, titles, tracks } from './setup';

const seeded = { seed: 431, numRuns: 200 };

describe('the library', () => {
  it('is the same on every visit', () => {
    expect(generateSamples(500)).toEqual(generateSamples(500));
  });

  it('finds every word, whatever the case and accents', () => {
    const { store } = setUp(50);
    store.importPlaylist('Mine', [{ ...tracks('x')[0], title: 'Café Xylo', artist: 'Zoë' }]);
    store.configure({ query: ' ZOE  cafe xyl' });
    expect(titles(store.results)).toBe('Café Xylo');
  });

  it.each([
    ['Søren', 'soren'],
    ['Łódź Straße', 'lodz strasse'],
    ['Don’t', "don't"],
    ["Don't", 'don’t'],
    ['Ｋｉｔｅ', 'kite'],
  ])('finds %s by %s', (title, query) => {
    const { store } = setUp();
    store.importPlaylist('Mine', [{ ...tracks('x')[0], title }, ...tracks('y')]);
    store.configure({ query });
    expect(titles(store.results)).toBe(title);
  });

  it('does not gain a copy of a sample track from an import', () => {
    const { store } = setUp(50);
    const id = store.importPlaylist('Mine', [{ ...store.samples.get(7).track }, ...tracks('a')]);
    expect([store.entriesOf(id).size, titles(store.imported)]).toEqual([2, 'a']);
  });

  it('equals a sorted and filtered array under searches, updates, imports and undo', () => {
    const step = fc.oneof(
      fc.constantFrom('', 'a', 'the', 'er on').map((query) => (store) => store.configure({ query })),
      fc
        .option(fc.record({ column: fc.constantFrom(...COLUMNS), descending: fc.boolean() }))
        .map((order) => (store) => store.configure({ order })),
      fc.nat(99).map(
        (at) =>
          ({ samples }) =>
            samples.set(at, withNewListeners(samples.get(at))),
      ),
      fc.constantFrom('ab', 'bcd').map((letters) => (store) => store.importPlaylist('Mine', tracks(letters))),
      fc.constant((store) => store.history.undo()),
    );
    const property = fc.property(fc.array(step), (steps) => {
      const { store } = setUp(100);
      store.resultsDuration.subscribe(() => {});
      for (const run of steps) run(store);
      const expected = store.library
        .toArray()
        .filter(matching(store.settings.get('query') ?? ''))
        .sort(comparing(store.settings.get('order') ?? null));
      expect(store.results.toArray()).toEqual(expected);
      expect(store.resultsDuration.value).toBe(expected.reduce((sum, { track }) => sum + track.durationMs, 0));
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
    expect(titles(store.upNext)).toBe('dxbca');
  });

  it('shuffles into another order, as one record', () => {
    const { store } = setUp();
    store.enqueue(tracks('abcd'));
    const heard = [];
    store.upNext.subscribe(({ changes }) => heard.push(...changes));
    store.queueEditor.shuffle();
    expect(heard).toMatchObject([{ type: 'reorder' }]);
    expect([...titles(store.upNext)].sort().join('')).toBe('abcd');
  });

  it('follows an array under edits and playback, and undo restores all that has not been played', () => {
    const action = fc.constantFrom('enqueue', 'playNext', 'remove', 'move', 'flip', 'play');
    const step = fc.tuple(action, fc.constantFrom(...'abcdef'), fc.nat(), fc.nat());
    const property = fc.property(fc.array(step, { maxLength: 30, size: 'max' }), (steps) => {
      const { store, player } = setUp();
      store.upNext.subscribe(() => {});
      store.enqueue(tracks('abc'));
      store.history.clear();
      const initial = store.upNext.toArray();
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
          store.queueEditor[name](from, to);
          if (name === 'flip') model.reverse();
          else if (name === 'remove') model.splice(from, 1);
          else model.splice(to, 0, ...model.splice(from, 1));
        }
        expect(titles(store.upNext)).toBe(model.join(''));
      }
      while (store.history.undo());
      expect(store.upNext.toArray()).toEqual(initial.filter(({ id }) => !store.playedIds.has(id)));
      while (store.history.redo());
      expect(titles(store.upNext)).toBe(model.join(''));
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
    store.playlistEditor(one).flip();
    store.playlistEditor(one).move(0, 2);
    store.playlistEditor(two).remove(1);
    expect([one, two].map((id) => titles(store.entriesOf(id)))).toEqual(['cbaa', 'xz']);
  });

  it('label each step, and come back whole after a delete', () => {
    const { store } = setUp();
    const id = store.createPlaylist(' One ', tracks('ab'));
    store.renamePlaylist(id, 'Two');
    store.deletePlaylist(id);
    expect(store.playlistEntries.size).toBe(0);
    const labels = store.history.past.toArray().map(({ label }) => label);
    expect(labels).toEqual(['Create “One”', 'Rename “One” to “Two”', 'Delete “Two”']);
    store.history.undo();
    expect([store.playlists.get(id), titles(store.entriesOf(id))]).toEqual(['Two', 'ab']);
  });

  it('are imported in one step, which adds each track to the library once', () => {
    const { store } = setUp();
    const id = store.importPlaylist('Mine', tracks('aba'));
    expect([titles(store.entriesOf(id)), titles(store.library)]).toEqual(['aba', 'ab']);
    store.history.undo();
    expect([store.playlists.size, store.library.size, store.history.canUndo]).toEqual([0, 0, false]);
  });

  it('refuse a blank name, and change nothing', () => {
    const { store } = setUp();
    expect(() => store.importPlaylist(' ', tracks('a'))).toThrow('A playlist needs a name');
    expect([store.imported.size, store.history.canUndo]).toEqual([0, false]);
  });
});
