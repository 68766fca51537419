import { transformAsync } from '@babel/core';
import { defineConfig, type Plugin, type TestProjectInlineConfiguration } from 'vitest/config';

const BUILT = `${import.meta.dirname}/dist/`;
const WITHOUT_DOM = 'test/package.test.ts';

function reactCompiler(target: string): Plugin {
  return {
    name: 'react-compiler',
    enforce: 'pre',
    async transform(code, filename) {
      // An app compiles our built files too when it links the package, since they are then outside node_modules.
      const isLinked = filename.startsWith(BUILT);
      if (!isLinked && !filename.endsWith('/compiled.jsx')) return;
      const plugins = [['babel-plugin-react-compiler', { target, panicThreshold: isLinked ? 'none' : 'all_errors' }]];
      return (await transformAsync(code, { filename, plugins, parserOpts: { plugins: ['jsx'] } }))?.code;
    },
  };
}

function project(
  react: string,
  alias: Record<string, string> = {},
  include = ['test/*.test.{ts,tsx}'],
): TestProjectInlineConfiguration {
  return {
    plugins: [reactCompiler(react.slice(0, 2))],
    resolve: { alias },
    test: {
      name: `react-${react}`,
      provide: { react },
      exclude: [WITHOUT_DOM],
      include,
      environment: 'jsdom',
      execArgv: ['--expose-gc'],
      setupFiles: ['test/support/use-react.ts', 'test/support/setup.ts'],
      sequence: { setupFiles: 'list' },
      testTimeout: 120_000,
      hookTimeout: 120_000,
    },
  };
}

export default defineConfig({
  test: {
    projects: [
      project('19'),
      // The first version with Activity, whose faults later ones have mended.
      project('19.2', { react: 'react-19.2', 'react-dom': 'react-dom-19.2' }, [
        'test/{activity,hydration,use-changes,version}.test.*',
      ]),
      project('18', { react: 'react-18', 'react-dom': 'react-dom-18' }),
      { test: { name: 'package', include: [WITHOUT_DOM], testTimeout: 120_000 } },
    ],
  },
});
