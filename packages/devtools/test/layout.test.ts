import { ArrayList, concatenated, filtered } from '@sequenced/core';
import { expect, onTestFinished, test, vi } from 'vitest';
import { readGraph } from '../src/graph.js';
import { componentsOf, layOut, NODE_HEIGHT } from '../src/ui/layout.js';

test('nodes that edges join are drawn together, each below its inputs', () => {
  const [a, alone, b] = [new ArrayList(), new ArrayList(), new ArrayList()];
  const ofA = filtered(a, () => true);
  const components = componentsOf(readGraph(Object.entries({ a, alone, b, ofA, both: concatenated(a, b, b) })));
  const names = components.map((graph) => [...graph.values()].map(({ name }) => name));
  expect(names).toEqual([['a', 'b', 'ofA', 'both'], ['alone']]);
  const { places, edges } = layOut(components[0]);
  expect(edges).toHaveLength(3);
  for (const { id, inputs } of components[0].values()) {
    for (const input of inputs) expect(places.get(id).top).toBeGreaterThan(places.get(input.id).top + NODE_HEIGHT);
  }
});

test("it lays out without structuredClone, as in Jest's jsdom", () => {
  vi.stubGlobal('structuredClone', undefined);
  onTestFinished(() => void vi.unstubAllGlobals());
  expect(layOut(readGraph([['view', filtered(new ArrayList(), () => true)]])).places.size).toBe(2);
});
