import { describe, expect, it } from 'vitest';
import { modules } from '../src/targets/curve25519/index.js';
import { traceModule } from './traces.js';

const [OUTPUT, SECRET, PUBLIC] = [0, 64, 128];

describe('the module of Curve25519', () => {
  const { exports, memory, traceOf } = traceModule(modules()[0]);
  const secrets = [() => 0, () => 0xff, () => 0x55, (i) => Number(i === 1), (i) => 37 * i, (i) => i * i + 11].map(
    (byteAt) => Uint8Array.from({ length: 64 }, (_, i) => byteAt(i)),
  );

  function distinctTraces(call) {
    const traces = [secrets[0], ...secrets].map((secret) => {
      exports.wipe();
      memory.set(secret, SECRET);
      memory.fill(9, PUBLIC, PUBLIC + 64);
      return traceOf(() => call(exports));
    });
    return new Set(traces.slice(1)).size; // The first call fills the base point's table.
  }

  it.each(
    Object.entries({
      x25519: (wasm) => wasm.x25519(OUTPUT, SECRET, PUBLIC),
      x25519Base: (wasm) => wasm.x25519Base(OUTPUT, SECRET),
      multiplyBase: (wasm) => wasm.multiplyBase(OUTPUT, SECRET),
      solveForS: (wasm) => wasm.solveForS(OUTPUT, SECRET, PUBLIC, SECRET),
    }),
  )('takes the same steps for every secret in %s', (_, call) => expect(distinctTraces(call)).toBe(1));

  it('takes other steps for each input when verifying, which shows that a difference would be seen', () => {
    expect(distinctTraces((wasm) => wasm.solveForR(OUTPUT, PUBLIC, SECRET, PUBLIC, 0))).toBe(secrets.length);
  });
});
