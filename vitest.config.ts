import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import tsconfig from './tsconfig.json' with { type: 'json' };

export default defineConfig({
  resolve: {
    // Tests import the source, by the same map as the type checker.
    alias: Object.entries(tsconfig.compilerOptions.paths).map(([name, [source]]) => ({
      find: new RegExp(`^${name}$`),
      replacement: fileURLToPath(new URL(source, import.meta.url)),
    })),
  },
  test: {
    include: ['{packages,tools}/*/test/**/*.test.ts'],
    globalSetup: ['tools/testkit/src/missing-vectors.ts'],
    setupFiles: ['tools/testkit/src/setup.ts'],
    testTimeout: 180_000,
    hookTimeout: 300_000,
    maxWorkers: '100%',
  },
});
