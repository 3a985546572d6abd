// Constant time, checked without a clock: a module is rewritten to report all that its timing could depend on, which is
// the condition of each branch, each address and length in memory, and the operands of each division.
import binaryen from 'binaryen';

/** Reads the text format into nested lists of tokens. */
function parse(text) {
  const open = [[]];
  for (const [token] of text.matchAll(/"(?:[^"\\]|\\.)*"|;;.*|[()]|(?:\$"(?:[^"\\]|\\.)*")|[^\s()]+/g)) {
    if (token === '(') open.push([]);
    else if (token === ')') open.at(-2).push(open.pop());
    else if (!token.startsWith(';;')) open.at(-1).push(token);
  }
  return open[0][0];
}

function print(node) {
  return Array.isArray(node) ? `(${node.map(print).join(' ')})` : node;
}

/** Those of an instruction's operands that decide its timing. */
function tellingOperands(name, operands) {
  if (name === 'if' || /\.(load|store)/.test(name)) return operands.slice(0, 1);
  if (['br_if', 'br_table', 'call_indirect'].includes(name)) return operands.slice(-1);
  if (name === 'memory.fill') return [operands[0], operands[2]];
  return /^memory\.(copy|grow)|\.(div|rem)_/.test(name) ? operands : [];
}

function instrument(node) {
  if (!Array.isArray(node)) return node;
  const [name] = node;
  const operands = node.filter((child) => Array.isArray(child) && !['result', 'type'].includes(child[0]));
  const telling = tellingOperands(name, operands);
  const report = /^i64\.(div|rem)/.test(name) ? '$report64' : '$report32';
  return node.map((child) => (telling.includes(child) ? ['call', report, instrument(child)] : instrument(child)));
}

/** Each passes its operand on, and folds it into a 64-bit FNV-style digest of the run. */
const REPORTERS = `
  (global $trace (export "trace") (mut i64) (i64.const 0))
  (func $report64 (param $value i64) (result i64)
    (global.set $trace (i64.rotl
      (i64.mul (i64.xor (global.get $trace) (local.get $value)) (i64.const 0x100000001b3)) (i64.const 23)))
    (local.get $value))
  (func $report32 (param $value i32) (result i32)
    (i32.wrap_i64 (call $report64 (i64.extend_i32_u (local.get $value)))))`;
const FNV_OFFSET = 0xcbf29ce484222325n;

function withFeatures(module) {
  const { SIMD128, BulkMemory, BulkMemoryOpt, SignExt, MutableGlobals } = binaryen.Features;
  module.setFeatures(SIMD128 | BulkMemory | BulkMemoryOpt | SignExt | MutableGlobals);
  return module;
}

/**
 * Instantiates a `WasmModule` so that its runs can be compared. Two runs take the same steps if their traces are equal.
 *
 * @example
 * const { exports, memory, constants, traceOf } = traceModule(aesModule());
 * const traces = keys.map((key) => (memory.set(key, constants.KEY), traceOf(() => exports.expandKey())));
 * expect(new Set(traces).size).toBe(1);
 */
export function traceModule(module) {
  const text = withFeatures(binaryen.readBinary(module.compile())).emitText();
  const fields = instrument(parse(text)).slice(1).map(print).join('\n');
  const binary = withFeatures(binaryen.parseText(`(module ${fields} ${REPORTERS})`)).emitBinary();
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(binary));
  return {
    exports,
    /** Valid until the memory grows. */
    memory: new Uint8Array(exports.memory.buffer),
    constants: Object.fromEntries(module.constants),
    traceOf(run) {
      exports.trace.value = FNV_OFFSET;
      run();
      return exports.trace.value;
    },
  };
}
