import { runTask, wasmFactory } from '@x/types/engine';
import { derive, type Argon2Parameters } from '../../../../packages/password/src/argon2/derive.js';
import { binary } from '../../../../packages/password/src/generated/argon2.js';
import type { Experiment } from '../sample.js';
import { zeros } from '../secrets.js';

/** The public calls are asynchronous, so this times the work inside them. The other types read at secret addresses by design. */
export function experiments(): Experiment[] {
  const instance = wasmFactory(binary)()?.();
  if (!instance) throw new Error('this experiment is for the wasm engine');
  const workspace = { buffer: instance.memory.buffer, exports: instance.exports, used: 0 };
  const none = new Uint8Array(0);
  const cost = { memory: 32, iterations: 3, parallelism: 1, length: 32 };
  const parameters: Argon2Parameters = {
    ...cost,
    type: 'argon2i',
    version: 19,
    salt: new Uint8Array(16),
    secret: none,
    aad: none,
  };
  const operation = (password: Uint8Array): unknown => runTask(derive(workspace, password.slice(), parameters));
  return [{ name: 'Argon2i: the password', samples: 50_000, fixed: zeros(32), operation }];
}
