import { readFileSync } from 'node:fs';
import { defineConfig } from 'tsup';

/** A package's `exports` names its entries: `.` is `src/index.ts`, and `./legacy` is `src/legacy/index.ts`. */
function entriesOfPackage(): Record<string, string> {
  const manifest = JSON.parse(readFileSync('package.json', 'utf8')) as { exports: Record<string, unknown> };
  const subpaths = Object.keys(manifest.exports).filter((path) => path !== './package.json');
  return Object.fromEntries(subpaths.map((path) => [path.slice(2) || 'index', `src/${path}/index.ts`]));
}

export default defineConfig({
  entry: entriesOfPackage(),
  tsconfig: '../../tools/config/tsconfig.build.json',
  format: ['esm', 'cjs'],
  platform: 'neutral',
  target: 'es2022',
  dts: true,
  clean: true,
  removeNodeProtocol: false,
  external: [/^node:/],
  // Entries share chunks, so that a class or a wasm instance exists once per package.
  splitting: true,
  // Rollup then writes the CommonJS; tsup's other route rewrites `??` and `?.` into slow helper calls.
  // It also drops imports of which nothing is used, about which a user's bundler would warn.
  treeshake: { moduleSideEffects: false },
});
