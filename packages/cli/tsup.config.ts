import { readdirSync } from 'node:fs';
import { readdir, readFile, writeFile } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import { defineConfig, type Options } from 'tsup';

/** Gathers the licences of the libraries in a bundle, which ask to be passed on with their code. */
const licences: NonNullable<Options['esbuildPlugins']>[number] = {
  name: 'licences',
  setup(esbuild) {
    esbuild.initialOptions.metafile = true;
    esbuild.onEnd(async ({ metafile, outputFiles }) => {
      const inputs = Object.keys(metafile?.inputs ?? {});
      const folders = new Set(inputs.flatMap((path) => /.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
      const notices = [...folders].sort().map(async (folder) => {
        const file = (await readdir(folder)).find((name) => /^licen[cs]e/i.test(name)) ?? 'LICENSE';
        return `${folder.split('node_modules/').at(-1)}\n\n${await readFile(`${folder}/${file}`, 'utf8')}`;
      });
      const text = (await Promise.all(notices)).join('\n\n');
      outputFiles?.push({ path: resolve('bundle/LICENSES.txt'), contents: Buffer.from(text), hash: '', text });
    });
  },
};

/** The command, and each `*-worker.ts`. A worker stands beside the command, which finds it by `import.meta.url`. */
function entries(): Record<string, string> {
  const workers = readdirSync('src', { recursive: true, encoding: 'utf8' }).filter((path) =>
    path.endsWith('-worker.ts'),
  );
  return Object.fromEntries(['xcrypto.ts', ...workers].map((path) => [basename(path, '.ts'), join('src', path)]));
}

/** CommonJS, which starts sooner: Node's ES loader takes a round of I/O for every level of imports. */
function build(outDir: string, options: Options): Options {
  return {
    entry: entries(),
    outDir,
    tsconfig: '../../tsconfig.base.json',
    format: 'cjs',
    outExtension: () => ({ js: '.js' }),
    onSuccess: () => writeFile(`${outDir}/package.json`, '{ "type": "commonjs" }\n'),
    platform: 'node',
    target: 'node20',
    shims: true,
    clean: true,
    removeNodeProtocol: false,
    esbuildOptions(esbuild) {
      // `import()` becomes a `require` that still waits until it is reached, so a run loads only what it uses.
      esbuild.supported = { 'dynamic-import': false };
      esbuild.logOverride = { 'ignored-bare-import': 'silent' };
    },
    ...options,
  };
}

export default defineConfig([
  // The npm package, which takes its dependencies from node_modules.
  build('dist', {}),
  // What an install from git gets: it needs nothing outside its folder.
  build('bundle', { noExternal: [/^(?!node:)/], esbuildPlugins: [licences] }),
]);
