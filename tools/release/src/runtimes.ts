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
