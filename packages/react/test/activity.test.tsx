import fc from 'fast-check';
import * as React from 'react';
import { describe, expect, test } from 'vitest';
import { cases, changeEverything, createStore } from './support/cases';
import { edit, render } from './support/render';

const { Activity, memo } = React;

describe.runIf(Activity).each(cases)('$name in a memoised child of an Activity', ({ useResult, expected }) => {
  const Child = memo(({ store }) => JSON.stringify([useResult(store)]));

  function mount(mode) {
    const { show, text } = render(null);
    const state = { mode, label: 0, store: createStore() };
    const update = (changes) => {
      const { mode, ...props } = Object.assign(state, changes);
      show(
        <Activity mode={mode}>
          <Child {...props} />
        </Activity>,
      );
    };
    update({});
    return { state, update, expectCurrent: () => expect(text()).toBe(JSON.stringify([expected(state.store)])) };
  }

  test('shows an edit that was made while it was hidden', () => {
    const { state, update, expectCurrent } = mount('visible');
    update({ label: 1 });
    update({ mode: 'hidden' });
    edit(() => changeEverything(state.store));
    update({ mode: 'visible' });
    expectCurrent();
  });

  test('is current whenever it is visible', () => {
    const step = fc.constantFrom('label', 'store', 'hidden', 'visible', 'change', 'undo');
    fc.assert(
      fc.property(fc.array(step, { minLength: 6 }), fc.constantFrom('hidden', 'visible'), (steps, mode) => {
        const { state, update, expectCurrent } = mount(mode);
        for (const name of [...steps, 'visible']) {
          if (name === 'label') update({ label: state.label + 1 });
          else if (name === 'store') update({ store: createStore() });
          else if (name === 'change') edit(() => changeEverything(state.store));
          else if (name === 'undo') edit(state.store.history.undo);
          else update({ mode: name });
          if (state.mode === 'visible') expectCurrent();
        }
      }),
      { seed: 17, numRuns: 25 },
    );
  });
});
