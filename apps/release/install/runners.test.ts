import { describe, it } from 'vitest';
import { run } from '../src/install/run.js';
import { PACKAGES } from '../src/packages.js';
import { useProject } from './project.js';

describe.each(['29', '30'])('Jest %s, with no configuration,', (version) => {
  const ids = PACKAGES.map(({ id }) => id);
  const project = useProject('jest', ids, [`jest@${version}`, `jest-environment-jsdom@${version}`]);

  it('runs the recipe and every package, in Node and in jsdom', () => run(project, 'npx', 'jest', '--runInBand'));
});

describe('Vitest', () => {
  const project = useProject('frameworks', ['core', 'react']);

  it.each(['react', 'vue', 'svelte', 'solid', 'angular'])('runs the recipe for %s', (name) =>
    run(project, 'npx', 'vitest', 'run', `${name}.test`),
  );

  it('type-checks the recipes', () => run(project, 'npx', 'tsc'));
});
