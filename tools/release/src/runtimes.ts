import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { chromium, type Browser } from 'playwright-core';
import { RELEASE } from './workspace.js';

/** Install scripts are off, so a runtime's program stays in the platform package that pnpm put beside its own. */
function platformProgram(runtime: string, scope: string, file: string): string {
  const folder = join(realpathSync(join(RELEASE, 'node_modules', runtime)), '..', scope);
  const program = readdirSync(folder)
    .map((platform) => join(folder, platform, file))
    .find((path) => existsSync(path));
  if (!program) throw new Error(`${runtime} has no build for this platform`);
  return program;
}

export const bun = (): string => platformProgram('bun', '@oven', 'bin/bun');
export const deno = (): string => platformProgram('deno', '@deno', 'deno');
export const workerd = (): string => (createRequire(import.meta.url)('workerd') as { default: string }).default;

/** Starts the `chromium` on the PATH. */
export function launchChromium(): Promise<Browser> {
  return chromium.launch({
    executablePath: execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim(),
    args: ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-quic'],
  });
}

/** Finds the program of `hermes-engine-cli`, if it has one for this platform. */
export function hermes(): string | undefined {
  const folders: Partial<Record<string, string>> = { 'linux x64': 'linux64-bin', 'darwin x64': 'osx-bin' };
  const folder = folders[`${process.platform} ${process.arch}`];
  return folder && join(RELEASE, 'node_modules/hermes-engine-cli', folder, 'hermes');
}

/** Finds the Node of a major version: this one, or one that `.ci/run` has put in `XCRYPTO_TEST_NODES`. */
export function node(version: number): string | undefined {
  if (process.versions.node.startsWith(`${version}.`)) return process.execPath;
  const folder = process.env.XCRYPTO_TEST_NODES;
  const program = folder && join(folder, String(version), 'bin/node');
  return program && existsSync(program) ? program : undefined;
}

/** Finds the browser that comes with Debian's `webkit2gtk-driver`. */
export function miniBrowser(): string | undefined {
  const libraries = existsSync('/usr/lib') ? readdirSync('/usr/lib').filter((name) => name.includes('-linux-')) : [];
  return libraries
    .flatMap((library) => ['4.1', '4.0'].map((version) => `/usr/lib/${library}/webkit2gtk-${version}/MiniBrowser`))
    .find((path) => existsSync(path));
}
