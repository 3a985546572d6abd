// The functions of FIPS 180-4, sections 4.1.2 and 4.1.3, for scalars and for SIMD lanes alike.
import { roundConstants } from '../../../../../packages/sph-sha2/src/round-constants.js';
import type { FunctionBuilder, Local, Value, WordOps } from '../../builder/index.js';

type Counts = readonly [number, number, number];

/** Three rotations make each sum; two and a shift make each sigma. */
export const COUNTS: Record<number, Record<'sum0' | 'sum1' | 'sigma0' | 'sigma1', Counts>> = {
  32: { sum0: [2, 13, 22], sum1: [6, 11, 25], sigma0: [7, 18, 3], sigma1: [17, 19, 10] },
  64: { sum0: [28, 34, 39], sum1: [14, 18, 41], sigma0: [1, 8, 7], sigma1: [19, 61, 6] },
};

/** The round constants, as they lie in memory. */
export function constantTable(bits: 32 | 64): Uint8Array {
  const constants = roundConstants(bits);
  const table = Buffer.alloc((constants.length * bits) / 8);
  constants.forEach((constant, t) =>
    bits === 32 ? table.writeUInt32LE(Number(constant), 4 * t) : table.writeBigUInt64LE(constant, 8 * t),
  );
  return table;
}

function sum(ops: WordOps, name: 'sum0' | 'sum1', x: Local): Value {
  const [first, second, third] = COUNTS[ops.bits][name];
  // Nesting two rotations spares a copy of `x` but takes longer, which only the path through `a` can afford.
  if (ops.lanes === 1 && name === 'sum0') {
    return ops.xor(ops.rotr(ops.xor(ops.rotr(x, third - second), x), second), ops.rotr(x, first));
  }
  return ops.xor(ops.rotr(x, first), ops.rotr(x, second), ops.rotr(x, third));
}

/** One of the two functions of the message schedule. */
export function sigma(ops: WordOps, name: 'sigma0' | 'sigma1', x: Local): Value {
  const [first, second, shift] = COUNTS[ops.bits][name];
  return ops.xor(ops.rotr(x, first), ops.rotr(x, second), ops.shr(x, shift));
}

/** Emits one round, given its word plus its constant, and returns the eight working variables that follow. */
export function emitRound(fn: FunctionBuilder, ops: WordOps, variables: Local[], addend: Value): Local[] {
  const [a, b, c, d, e, f, g, h] = variables;
  const choice = ops.xor(g, ops.and(e, ops.xor(f, g)));
  // This round's a ^ b is the next one's b ^ c, which the compiler notices.
  const majority = ops.xor(b, ops.and(ops.xor(a, b), ops.xor(b, c)));
  const t1 = fn.local(ops.add(h, addend, choice, sum(ops, 'sum1', e)));
  const newE = fn.local(ops.add(d, t1));
  const newA = fn.local(ops.add(t1, majority, sum(ops, 'sum0', a)));
  return [newA, a, b, c, newE, e, f, g];
}
