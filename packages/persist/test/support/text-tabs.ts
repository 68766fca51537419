import { expect, vi } from 'vitest';
import { Ledger } from './authors.js';
import { fakePage, open, settle } from './storage.js';

// Each tab has a key of its own that leads to the one text, so that the tabs hear nothing but what the test lets them.

/** As in Chromium: a tab reads a cache of its own, and writes and events travel through queues. */
export function cachedStorage(world, tab) {
  let cache = world.text;
  let unconfirmed = 0;
  const [outgoing, incoming] = [[], []];
  const storage = { getItem: () => cache, setItem: (_, text) => void write(text) };
  const write = (text) => {
    if (world.fails()) throw new Error('full');
    cache = text;
    unconfirmed++;
    outgoing.push(() => {
      world.text = text;
      for (const other of world.tabs) other.hear(text, other === tab);
    });
  };
  tab.queues = [outgoing, incoming];
  tab.hear = (text, isOwn) =>
    incoming.push(() => {
      if (isOwn) return unconfirmed--;
      if (unconfirmed === 0) cache = text;
      tab.page.window.dispatchEvent(Object.assign(new Event('storage'), { key: tab.key, newValue: text }));
    });
  return storage;
}

/** Calls take effect late and are answered later. A write that fails may have arrived. */
export function delayedStorage(world, tab) {
  const [calls, news] = [[], []];
  const call = (effect) =>
    new Promise((resolve, reject) => {
      calls.push(() => {
        if (world.fails()) return reject(new Error('busy'));
        const result = effect();
        calls.push(() => (world.fails() ? reject(new Error('no answer')) : resolve(result)));
      });
    });
  const write = (text) => {
    world.text = text;
    for (const other of world.tabs) if (other !== tab) other.hear();
  };
  tab.queues = [calls, news];
  tab.hear = () => news.push(() => tab.page.setVisibility('visible'));
  return { getItem: () => call(() => world.text), setItem: (_, text) => call(() => write(text)) };
}

/** Three tabs or more, named from `a` on, that share one text and do nothing but the steps that they are given. */
export class TextTabs {
  text = null;
  tabs = [];
  /** The steps so far, which `play` takes. */
  steps = [];
  #opened = 0;
  /** While a step runs: says whether its next storage call fails. */
  #failsNext;

  constructor(
    readonly kind,
    readonly storageOf,
    random?,
  ) {
    this.ledger = new Ledger(kind, random);
  }

  fails() {
    return this.#failsNext?.() ?? false;
  }

  /**
   * One of `open`, `wait 200` and `<tab> <verb>`. The verbs are those of `Ledger`, and `flushes`, `hides`, `reloads`,
   * `sends` (its oldest call takes effect or is answered) and `hears` (its oldest event arrives). `fails` gets the
   * number of each storage call in the step.
   */
  async step(words, fails) {
    const [subject, verb] = words.split(' ');
    const tab = this.tabs.find(({ key }) => key === subject);
    const at = this.steps.push(words) - 1;
    let calls = 0;
    this.#failsNext = () => {
      const isFailure = fails(++calls);
      if (isFailure) this.steps[at] += ` (call ${calls} fails)`;
      return isFailure;
    };
    if (subject === 'open') this.open();
    else if (subject === 'wait') await vi.advanceTimersByTimeAsync(Number(verb));
    else if (verb === 'flushes') tab.flush();
    else if (verb === 'hides') tab.page.setVisibility('hidden');
    else if (verb === 'reloads') await this.#reload(tab);
    else if (verb === 'sends' || verb === 'hears') tab.queues[verb === 'sends' ? 0 : 1].shift()?.();
    else this.ledger.edit(tab.collection, subject, words.slice(subject.length + 1));
    await vi.advanceTimersByTimeAsync(0);
  }

  /** Opens three tabs, runs the steps in `script`, which commas divide, and checks the outcome. */
  async play(script) {
    for (const step of `open, open, open, ${script}`.split(/,\s*/)) {
      await this.step(step.replace(/ \(.*/, '').trim(), (call) => step.includes(`(call ${call} fails)`));
    }
    await this.check();
  }

  open() {
    const tab = { key: (this.#opened++ + 10).toString(36), page: fakePage() };
    this.tabs.push(tab);
    Object.assign(tab, open(this.kind.create(), this.storageOf(this, tab), { key: tab.key }));
  }

  /** Lets all come to rest. Then every tab, and a new one, must have every edit. */
  async check(message = '') {
    const story = `${message} after ${this.steps.slice(3).join(', ')}`;
    await this.#quieten();
    this.open();
    await this.#quieten();
    const problems = this.tabs.flatMap((tab) => tab.codes()).filter((code) => !/^(read|write)-failed$/.test(code));
    for (const tab of this.tabs) tab.dispose();
    this.ledger.check(
      this.tabs.map(({ collection }) => collection),
      story,
    );
    expect(problems, story).toEqual([]);
  }

  async #quieten() {
    this.#failsNext = undefined;
    for (let round = 0; round < 3 || this.tabs.some(({ queues }) => queues.flat().length > 0); round++) {
      expect(round, 'the tabs come to rest').toBeLessThan(100);
      for (const tab of this.tabs) {
        if (round === 0) tab.page.setVisibility('visible');
        tab.flush();
        while (tab.queues.flat().length > 0) {
          for (const queue of tab.queues) queue.shift()?.();
          await vi.advanceTimersByTimeAsync(0);
        }
      }
      await settle();
    }
  }

  /** The tab goes as soon as its last write is out, whether or not another has replaced that. */
  async #reload(tab) {
    this.#failsNext = undefined;
    if (this.storageOf === delayedStorage) await this.#quieten();
    await tab.flush();
    tab.dispose();
    this.tabs.splice(this.tabs.indexOf(tab), 1);
    for (const send of tab.queues[0]) send();
    this.open();
  }
}
