// Builds the command with its libraries inside, in chunks that load when they are reached. Finding a package in
// node_modules, or compiling code that the run does not use, would take longer than most runs' work.
import { cpSync, readdirSync, rmSync, writeFileSync, chmodSync } from 'node:fs';
import { basename, join } from 'node:path';
import { defineConfig, type Plugin } from 'vite';

/** The command, and each `*-worker.ts`. A worker stands beside the command, which finds it by `import.meta.url`. */
function entries(): Record<string, string> {
  const workers = readdirSync('src', { recursive: true, encoding: 'utf8' }).filter((path) =>
    path.endsWith('-worker.ts'),
  );
  return Object.fromEntries(['xcrypto.ts', ...workers].map((path) => [basename(path, '.ts'), join('src', path)]));
}

/** Commander loads `node:child_process`, which takes milliseconds, for subcommands that are programs. We have none. */
const withoutChildProcess: Plugin = {
  name: 'without-child-process',
  enforce: 'pre',
  transform: (code, id) =>
    id.endsWith('commander/lib/command.js') ? code.replace("require('node:child_process')", 'undefined') : undefined,
};

/** `dist` is the npm package, and `bundle` the copy that an install from git gets. */
const finish: Plugin = {
  name: 'finish',
  writeBundle({ dir = 'dist' }) {
    writeFileSync(join(dir, 'package.json'), '{ "type": "commonjs" }\n');
    chmodSync(join(dir, 'xcrypto.js'), 0o755);
    const bundle = join(dir, '../bundle');
    rmSync(bundle, { recursive: true, force: true });
    cpSync(dir, bundle, { recursive: true });
  },
};

export default defineConfig({
  logLevel: 'warn',
  plugins: [withoutChildProcess, finish],
  ssr: { noExternal: true },
  esbuild: { minifyIdentifiers: false },
  build: {
    ssr: true,
    target: 'node20',
    minify: 'esbuild',
    // The licences of the libraries ask to be passed on with their code.
    license: { fileName: 'NOTICES.txt' },
    rollupOptions: {
      input: entries(),
      output: {
        // CommonJS starts sooner: Node's ES loader takes a round of I/O for every level of imports.
        format: 'cjs',
        dynamicImportInCjs: false,
        entryFileNames: '[name].js',
        chunkFileNames: '[name]-[hash].js',
      },
    },
  },
});
