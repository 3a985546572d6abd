import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { MissingPeer, type SelfTimed } from './comparison.js';

const pathOf = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));
const compiled = new Set<string>();

/** Compiles `peers/<name>.cpp` against Crypto++, once, and returns the program's path. */
export function cryptoppProgram(name: string): string {
  const program = pathOf(`../generated/${name}`);
  if (compiled.has(name)) return program;
  const headers = spawnSync('g++', ['-E', '-x', 'c++', '-'], {
    input: '#include <cryptopp/config.h>',
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  if (headers.status !== 0) throw new MissingPeer('Crypto++ is not installed (apt-get install g++ libcrypto++-dev)');
  mkdirSync(pathOf('../generated'), { recursive: true });
  execFileSync('g++', ['-O2', '-o', program, pathOf(`../peers/${name}.cpp`), '-lcryptopp'], { stdio: 'inherit' });
  compiled.add(name);
  return program;
}

/** Runs `<program> <count> <args…>`, which repeats its operation `count` times and prints the seconds taken. */
export function cryptoppPeer(name: string, ...args: string[]): SelfTimed {
  const program = cryptoppProgram(name);
  return { time: (count) => Number(execFileSync(program, [String(count), ...args], { encoding: 'utf8' })) };
}
