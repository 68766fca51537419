import { computed, signal } from '@preact/signals-core';
import { aggregated, filtered, type Sequence, sorted } from '@sequenced/core';
import { comparatorOf, type Listing, matching, type Order, totalDuration, wordsOf } from '../model/listing';

/** An edit may pass through every filter of the chain. */
const MAX_CHAIN = 16;

const linkOf = (text: string, rows: Sequence<Listing>) => ({ text, rows, duration: aggregated(rows, totalDuration) });

/** The library, searched and sorted. A new query or order makes new views, and the old ones need no disposing. */
export function createSearch(library: Sequence<Listing>) {
  const query = signal('');
  const order = signal<Order | null>(null);

  // Typing on filters only what the shorter query found. Backspace returns to that view, which has stayed live.
  let chain = [linkOf('', library)];
  const found = computed(() => {
    const text = wordsOf(query.value).join(' ');
    chain = chain.filter((link) => text.startsWith(link.text)).slice(0, MAX_CHAIN);
    const last = chain[chain.length - 1];
    if (last.text !== text) chain.push(linkOf(text, filtered(last.rows, matching(text))));
    return chain[chain.length - 1];
  });
  const results = computed(() =>
    order.value ? sorted(found.value.rows, comparatorOf(order.value)) : found.value.rows,
  );

  return { query, order, found, results };
}
