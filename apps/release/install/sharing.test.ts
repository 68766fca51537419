import { describe, expect, it } from 'vitest';
import { run } from '../src/install/run.js';
import { useProject } from './project.js';

describe.each(['13.6.20', '13'])('@sequenced/yjs beside yjs %s', (version) => {
  const project = useProject('sharing', ['core', 'yjs'], [`yjs@${version}`]);

  // Yjs has one copy for each, and a document of the other copy would be refused.
  it.each(['import.js', 'require.cjs'])('runs %s', async (script) => {
    expect(await run(project, 'node', script)).toBe('external move [b, a]\n');
  });

  it('type-checks', () => run(project, 'npx', 'tsc'));
});
