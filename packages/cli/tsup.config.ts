import { defineConfig, type Options } from 'tsup';

const shared: Options = {
  // The worker stands beside the chunks, which find it by `import.meta.url`.
  entry: { xcrypto: 'src/xcrypto.ts', 'digest-worker': 'src/checksums/digest-worker.ts' },
  tsconfig: '../../tsconfig.base.json',
  format: 'esm',
  platform: 'node',
  target: 'node20',
  clean: true,
  removeNodeProtocol: false,
  // Each subcommand is a chunk of its own, so that a run loads only what it uses.
  splitting: true,
};

export default defineConfig([
  // The npm package, which takes its dependencies from node_modules.
  { ...shared, outDir: 'dist' },
  // What an install from git gets: it needs nothing outside its folder.
  {
    ...shared,
    outDir: 'bundle',
    noExternal: [/^(?!node:)/],
    // The CommonJS dependencies require Node's modules.
    banner: { js: "const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);" },
  },
]);
