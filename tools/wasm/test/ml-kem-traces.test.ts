import { randomBytes } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { ML_KEM_1024, ML_KEM_512, ML_KEM_768 } from '../../../packages/ml-kem/src/parameters.js';
import { Scheme } from '../../../packages/ml-kem/src/scheme.js';
import { mlKemModule } from '../src/targets/ml-kem/index.js';
import { traceModule } from './traces.js';

const { exports, memory, traceOf } = traceModule(mlKemModule());
const scheme = new Scheme('wasm', exports, memory);
const secrets = (length) => [
  Buffer.alloc(length),
  Buffer.alloc(length, 0xff),
  randomBytes(length),
  randomBytes(length),
];
const distinctTraces = (inputs, run) => new Set(inputs.map((input) => traceOf(() => run(input)))).size;

describe.each([ML_KEM_512, ML_KEM_768, ML_KEM_1024])('$name', (set) => {
  const key = scheme.expandKey(set, new Uint8Array(64));
  const secretSize = 384 * set.k;
  const publicKey = key.subarray(secretSize, -64);

  it('encapsulates every message in the same steps', () => {
    expect(distinctTraces(secrets(32), (message) => scheme.encapsulate(set, publicKey, message))).toBe(1);
  });

  it('decapsulates in the same steps for every secret, whether it accepts or rejects', () => {
    const { ciphertext } = scheme.encapsulate(set, publicKey, new Uint8Array(32));
    const keys = secrets(secretSize).map((secret) =>
      Buffer.concat([secret, key.subarray(secretSize, -32), secret.subarray(0, 32)]),
    );
    const inputs = [key, ...keys].flatMap((each) => [ciphertext, ...secrets(ciphertext.length)].map((c) => [each, c]));
    expect(distinctTraces(inputs, (input) => scheme.decapsulate(set, ...input))).toBe(1);
  });

  it('makes every key in the same steps, but for sampling the public matrix', () => {
    const withoutMatrix = new Scheme('wasm', { ...exports, sampleUniform() {} }, memory);
    expect(distinctTraces(secrets(64), (seed) => withoutMatrix.expandKey(set, seed))).toBe(1);
    expect(distinctTraces(secrets(64), (seed) => scheme.expandKey(set, seed))).toBe(4);
  });
});
