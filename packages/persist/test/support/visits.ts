import { ArrayList } from '@sequenced/core';
import { expect } from 'vitest';

/** A new tab of a `fakeBrowser` that has loaded `collection`. */
export async function visit(browser, options?, collection = new ArrayList()) {
  const tab = browser.newTab();
  return { tab, ...(await tab.load(collection, options)) };
}

export async function itemsOnNextVisit(...args) {
  const { tab, collection, errors } = await visit(...args);
  tab.kill();
  expect(errors).toEqual([]);
  return collection.toArray();
}

/** Edits in the tab of `saved`, and flushes. */
export function edit(saved, body) {
  saved.tab.run(() => body(saved.collection));
  return saved.flush();
}
