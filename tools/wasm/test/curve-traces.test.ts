// Constant time, checked without a clock: binaryen makes a module report every call, loop round and address.
import binaryen from 'binaryen';
import { describe, expect, it } from 'vitest';
import { SECP160R1, SECP256K1 } from '../../../packages/shalg-ecdsa/src/parameters.js';
import { curveModule } from '../src/targets/shalg-ecdsa/curve-module.js';

const [OUTPUT, SECRET, POINT, PUBLIC] = [0, 100, 200, 300];

function traced(parameters) {
  const module = binaryen.readBinary(curveModule('test', parameters).compile());
  const { SIMD128, BulkMemory, BulkMemoryOpt, SignExt } = binaryen.Features;
  module.setFeatures(SIMD128 | BulkMemory | BulkMemoryOpt | SignExt);
  // Each branch of these modules holds a call or a memory access, which is reported.
  module.runPasses(['log-execution', 'instrument-memory']);
  const compiled = new WebAssembly.Module(module.emitBinary());

  let trace = 0;
  const note = (event) => (trace = (Math.imul(trace, 0x01000193) ^ event) >>> 0);
  const access = (site, _size, _offset, address) => (note(site), note(address), address);
  const hooks = { log_execution: note, load_ptr: access, store_ptr: access };
  const passValue = (_site, value) => value;
  const env = Object.fromEntries(
    WebAssembly.Module.imports(compiled).map(({ name }) => [name, hooks[name] ?? passValue]),
  );
  const { exports } = new WebAssembly.Instance(compiled, { env });

  const size = (number) => Math.ceil(number.toString(2).length / 8);
  const write = (address, number, length) =>
    Buffer.from(exports.memory.buffer).write(number.toString(16).padStart(2 * length, '0'), address, 'hex');
  return (call, secret) => {
    const { p, n, gx, gy } = parameters;
    exports.wipe();
    write(SECRET, secret, size(n));
    write(PUBLIC, n / 5n, size(n));
    [gx, gy].forEach((coordinate, i) => write(POINT + i * size(p), coordinate, size(p)));
    trace = 0;
    call(exports);
    return trace;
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
    }),
  )('takes the same steps for every secret in %s', (_, call) => expect(distinctTraces(call)).toBe(1));

  it('takes other steps for each input when verifying, which shows that a difference would be seen', () => {
    expect(distinctTraces((wasm) => wasm.combinePublic(OUTPUT, SECRET, PUBLIC, POINT, PUBLIC, 0))).toBe(secrets.length);
  });
});
