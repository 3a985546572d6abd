import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import SkipReporter from './tools/testkit/src/skip-reporter.js';
import tsconfig from './tsconfig.json' with { type: 'json' };

const ALL = '{packages,tools}/*/test/**/*.test.ts';
const SLOW = [
  '{packages,tools}/*/test/**/*.slow.test.ts',
  'tools/release/test/{api,install,manual,page,publish}.test.ts',
];

// `.ci/run` installs other Nodes there, and then the command's tests also run on the newest.
const nodes = process.env.XCRYPTO_TEST_NODES;
const onNewestNode = {
  name: 'command on Node 26',
  include: ['packages/cli/test/**/*.test.ts'],
  env: { XCRYPTO_TEST_NODE: `${nodes}/26/bin/node` },
};

export default defineConfig({
  resolve: {
    // Tests import the source, by the same map as the type checker.
    alias: Object.entries(tsconfig.compilerOptions.paths).map(([name, [source]]) => ({
      find: new RegExp(`^${name}$`),
      replacement: fileURLToPath(new URL(source, import.meta.url)),
    })),
  },
  test: {
    projects: [
      { name: 'quick', include: [ALL], exclude: SLOW },
      { name: 'slow', include: SLOW },
      ...(nodes ? [onNewestNode] : []),
    ].map((test) => ({ extends: true as const, test })),
    reporters: ['default', new SkipReporter()],
    setupFiles: ['tools/testkit/src/setup.ts'],
    testTimeout: 180_000,
    hookTimeout: 300_000,
    maxWorkers: '100%',
  },
});
