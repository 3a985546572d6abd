import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { RELEASE, ROOT } from './workspace.js';

export interface RunOptions {
  cwd?: string;
  env?: Record<string, string>;
}

/** `npm test` describes this repository in `npm_…` variables, which would steer an npm run elsewhere. */
const PROJECT_VARIABLE = /^npm_(package|lifecycle|command|config_(local_prefix|loglevel))/;

export function environment(extra: Record<string, string> = {}): NodeJS.ProcessEnv {
  const inherited = Object.entries(process.env).filter(([name]) => !PROJECT_VARIABLE.test(name));
  return { ...Object.fromEntries(inherited), NO_COLOR: '1', ...extra };
}

/** Resolves to a program's standard output, or rejects with all that it printed. */
export function run(program: string, args: string[], { cwd = RELEASE, env }: RunOptions = {}): Promise<string> {
  return new Promise((resolve, reject) => {
    const options = { cwd, env: environment(env), maxBuffer: 2 ** 26 };
    const child = execFile(program, args, options, (error, stdout) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout),
    );
    child.stdin?.end();
  });
}

/** The path of a program that one of this tool's dependencies provides. */
export function tool(name: string): string {
  return join(RELEASE, 'node_modules', '.bin', name);
}

/** Runs the workspace's version of pnpm. */
export function pnpm(...args: string[]): Promise<string> {
  return run('npm', ['run', '-s', 'pnpm', '--', ...args], { cwd: ROOT });
}
