import { expect, it, vi } from 'vitest';

it("works without the built-ins that React Native's engine lacks", async () => {
  // Yjs is loaded first, since only our own code is in question.
  await import('yjs');
  const missing = [
    ...['toSorted', 'toReversed', 'toSpliced', 'with'].map((name) => [Array.prototype, name]),
    ...['FinalizationRegistry', 'TextDecoder'].map((name) => [globalThis, name]),
  ].map(([owner, name]) => ({ owner, name, descriptor: Object.getOwnPropertyDescriptor(owner, name) }));
  vi.resetModules();
  for (const { owner, name } of missing) delete owner[name];
  try {
    const { KINDS, row } = await import('./support/kinds.js');
    const { group, settle } = await import('./support/peers.js');
    for (const kind of KINDS) {
      const [a, b] = group(kind.make, [1, 2, 3].map(row));
      kind.update?.(a.items, 0, { ...row(1), likes: { x: Uint8Array.of(1) } });
      kind.sort?.(a.items, -1);
      kind.remove(b.items, 1);
      for (const { items } of [a, b]) kind.insert(items, 0, row(9));
      settle(a, b);
      expect([kind.rows(a.items), a.errors, b.errors]).toEqual([kind.rows(b.items), [], []]);
      expect(kind.rows(a.items).filter(({ id }) => id < 9)).toHaveLength(2);
    }
  } finally {
    for (const { owner, name, descriptor } of missing) Object.defineProperty(owner, name, descriptor);
  }
});
