import { describe, expect, it } from 'vitest';
import { SECP160R1, SECP256K1 } from '../../../packages/shalg-ecdsa/src/parameters.js';
import { curveModule } from '../src/targets/shalg-ecdsa/curve-module.js';
import { traceModule } from './traces.js';

const [OUTPUT, SECRET, POINT, PUBLIC] = [0, 100, 200, 300];

function traced(parameters) {
  const { exports, traceOf } = traceModule(curveModule('test', parameters));
  const size = (number) => Math.ceil(number.toString(2).length / 8);
  const write = (address, number, length) =>
    Buffer.from(exports.memory.buffer).write(number.toString(16).padStart(2 * length, '0'), address, 'hex');
  return (call, secret) => {
    const { p, n, gx, gy } = parameters;
    exports.wipe();
    write(SECRET, secret, size(n));
    write(PUBLIC, n / 5n, size(n));
    [gx, gy].forEach((coordinate, i) => write(POINT + i * size(p), coordinate, size(p)));
    return traceOf(() => call(exports));
  };
}

describe.each(Object.entries({ SECP160R1, SECP256K1 }))('the module of %s', (_, parameters) => {
  const { n } = parameters;
  const traceOf = traced(parameters);
  const secrets = [1n, 32n, 1n << 100n, n / 3n, n / 7n, n - 1n];

  function distinctTraces(call) {
    traceOf(call, 1n); // The first call fills the base point's table.
    return new Set(secrets.map((secret) => traceOf(call, secret))).size;
  }

  it.each(
    Object.entries({
      multiplyBase: (wasm) => wasm.multiplyBase(OUTPUT, SECRET, POINT),
      multiply: (wasm) => wasm.multiply(OUTPUT, SECRET, POINT),
      solveForS: (wasm) => wasm.solveForS(OUTPUT, SECRET, SECRET, PUBLIC, PUBLIC),
      multiplyAdd: (wasm) => wasm.multiplyAdd(OUTPUT, PUBLIC, SECRET, SECRET),
    }),
  )('takes the same steps for every secret in %s', (_, call) => expect(distinctTraces(call)).toBe(1));

  it('takes other steps for each input when verifying, which shows that a difference would be seen', () => {
    expect(distinctTraces((wasm) => wasm.combinePublic(OUTPUT, SECRET, PUBLIC, POINT, PUBLIC, 0))).toBe(secrets.length);
  });
});
