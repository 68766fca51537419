import { transformAsync } from '@babel/core';
import { defineConfig, type Plugin, type TestProjectInlineConfiguration } from 'vitest/config';

const WITHOUT_DOM = 'test/package.test.ts';

function reactCompiler(target: string): Plugin {
  return {
    name: 'react-compiler',
    enforce: 'pre',
    async transform(code, filename) {
      if (!filename.endsWith('/compiled.jsx')) return;
      const plugins = [['babel-plugin-react-compiler', { target, panicThreshold: 'all_errors' }]];
      return (await transformAsync(code, { filename, plugins, parserOpts: { plugins: ['jsx'] } }))?.code;
    },
  };
}

function project(
  react: string,
  alias: Record<string, string> = {},
  setupFiles: string[] = [],
): TestProjectInlineConfiguration {
  return {
    plugins: [reactCompiler(react)],
    resolve: { alias },
    test: {
      name: `react-${react}`,
      provide: { react },
      exclude: [WITHOUT_DOM],
      include: ['test/*.test.{ts,tsx}'],
      environment: 'jsdom',
      execArgv: ['--expose-gc'],
      setupFiles: [...setupFiles, 'test/support/setup.ts'],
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
      project('18', { react: 'react-18', 'react-dom': 'react-dom-18' }, ['test/support/use-react-18.ts']),
      { test: { name: 'package', include: [WITHOUT_DOM], testTimeout: 120_000 } },
    ],
  },
});
