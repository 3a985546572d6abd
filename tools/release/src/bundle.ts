import { build, type BuildOptions } from 'esbuild';
import { RELEASE } from './workspace.js';

/** Bundles `source` with the built packages for a browser, as a user would. A warning is an error. */
export async function bundle(source: string, options: BuildOptions = {}): Promise<string> {
  const { outputFiles = [], warnings } = await build({
    stdin: { contents: source, resolveDir: RELEASE },
    // Without this, esbuild would follow the repository's `paths` to the source.
    tsconfigRaw: {},
    bundle: true,
    format: 'esm',
    platform: 'browser',
    logLevel: 'silent',
    write: false,
    outdir: 'bundle',
    ...options,
  });
  if (warnings.length > 0) throw new Error(warnings.map(({ text }) => text).join('\n'));
  return outputFiles[0].text;
}
