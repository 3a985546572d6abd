// Poly1305 (RFC 8439 section 2.5) over whole blocks, with no branch or address that depends on key or data.
//
// The accumulator has four limbs of 32 bits and a fifth of 2, each in an i64. Clamping leaves the words of r under 2²⁸,
// and all but the first a multiple of 4, so a product that passes 2¹²⁸ comes round as 5/4 of itself: 20 multiplications
// a block. Carries move one limb on and no further. With a block added, the first limb stays under 3.3 · 2³², the next
// three under 3 · 2³² and the fifth under 5, which keeps every sum of products under 15 · 2⁶⁰.
import { i32, i64, range, type FunctionBuilder, type Local, type Value, type WasmModule } from '../../builder/index.js';
import { createWindow } from './window.js';

const LIMBS = 5;

/** Section 2.5.1. */
const CLAMP = [0x0fff_ffff, 0x0fff_fffc, 0x0fff_fffc, 0x0fff_fffc];

const lowWord = (value: Value): Value => i64.extend(i32.wrap(value));
const carryOf = (value: Value): Value => i64.shr(value, 32);

/** Multiplies the accumulator by r, modulo 2¹³⁰ − 5. `wrapped[i]` is 5/4 of `r[i]`. */
function multiply(f: FunctionBuilder, limbs: Local[], r: Value[], wrapped: Value[]): void {
  const sums = range(4).map((i) => {
    const factors = [...range(4).map((j) => (j <= i ? r[i - j] : wrapped[4 + i - j])), ...(i > 0 ? [wrapped[i]] : [])];
    const terms = factors.map((factor, j) => i64.mul(limbs[j], factor));
    return f.local(i64.add(terms[0], ...terms.slice(1)));
  });
  // The first word of r is no multiple of 4, so its product with the fifth limb stays at 2¹²⁸ until it is split here.
  const top = f.local(i64.add(i64.mul(limbs[4], r[0]), carryOf(sums[3])));
  f.set(limbs[0], i64.add(lowWord(sums[0]), i64.and(top, -4), i64.shr(top, 2)));
  for (const i of [1, 2, 3]) f.set(limbs[i], i64.add(lowWord(sums[i]), carryOf(sums[i - 1])));
  f.set(limbs[4], i64.and(top, 3));
}

/** The key is r and then s. The state is the accumulator, and then the tag that `finish` writes. */
export function poly1305Module(): WasmModule {
  const { module, key, state, data } = createWindow('poly1305', { key: 32, state: 8 * LIMBS + 16 });
  const loadLimbs = (f: FunctionBuilder): Local[] => range(LIMBS).map((i) => f.local(i64.load(state + 8 * i)));
  const signature = { params: { length: 'i32' } } as const;

  const absorb = module.export('absorb', signature, (f, { length }) => {
    const r = CLAMP.map((mask, i) => f.local(i64.and(i64.load32(key + 4 * i), mask)));
    const wrapped = r.map((word) => f.local(i64.add(word, i64.shr(word, 2))));
    const limbs = loadLimbs(f);
    f.for(0, length, 16, (offset) => {
      limbs.forEach((limb, i) => f.set(limb, i64.add(limb, i < 4 ? i64.load32(offset, data + 4 * i) : 1)));
      multiply(f, limbs, r, wrapped);
    });
    limbs.forEach((limb, i) => f.store(state + 8 * i, limb));
  });

  module.export('finish', signature, (f, { length }) => {
    f.call(absorb, length);
    const limbs = loadLimbs(f);
    // The accumulator is under twice the prime. It is at least the prime if adding 5 reaches bit 130.
    const plusFive = limbs.slice(1).reduce<Value>((sum, limb) => i64.add(carryOf(sum), limb), i64.add(limbs[0], 5));
    const carry = f.local(i64.mul(i64.shr(plusFive, 2), 5));
    for (const i of range(4)) {
      f.set(carry, i64.add(carry, limbs[i], i64.load32(key + 16 + 4 * i)));
      f.store(state + 8 * LIMBS + 4 * i, carry, 0, 32);
      f.set(carry, carryOf(carry));
    }
  });
  return module;
}
