// AES on one block by vector permutes, after Hamburg's idea: inversion in GF(2⁸) takes five lookups of nibbles, each
// in a table that is held in a register. It serves the key schedule, serial modes and short inputs.
//
// Write a byte as x = k + iθ, with i and k in the subfield GF(16) and θ² + aθ + a = 0, and let j = i + k. The norm of
// x is N = k² + aik + ai², and
//   p = 1/(1/i + a/k) + j = N/(k + ai)        q = 1/(1/j + a/k) + i = N/(k + aj)
// The conjugate of x is u(k + ai) + v(k + aj) for two constants u and v, so 1/x = u/p + v/q. Division by zero gives
// an index past the table, which acts as infinity: looking it up gives zero.
import { i32, range, v128, type FunctionBuilder, type Local, type Operand, type Value } from '../../builder/index.js';
import { divide, multiply, power, sboxLinearMap, shiftedSource } from './aes-field.js';
import { highNibbles, lookUp, lowNibbles, permute, xor } from './vectors.js';

const INFINITY = 0x80;

/** The elements of GF(16) by their nibbles. 3 generates the whole field, so its 17th power generates this one. */
const SUBFIELD = range(16).map((nibble) =>
  range(4).reduce((sum, bit) => sum ^ (nibble & (1 << bit) ? power(3, 17 * bit) : 0), 0),
);

/** The conjugate of an element is its 16th power, and both the sum and the product of θ and its conjugate are a. */
const THETA = range(256).findIndex((x) => !SUBFIELD.includes(x) && (x ^ power(x, 16)) === power(x, 17));
const A = power(THETA, 17);
const V = divide(THETA, multiply(A, A));
const U = divide(THETA, A) ^ 1 ^ V;

/** The bytes of AES by their tower form, which has i in the high nibble and k in the low. */
const FROM_TOWER = range(256).map((pair) => SUBFIELD[pair & 15] ^ multiply(SUBFIELD[pair >> 4], THETA));
const towerForm = (byte: number): number => FROM_TOWER.indexOf(byte);

export function toTower(f: FunctionBuilder, bytes: Value): Value {
  const value = f.local(bytes);
  return xor(
    lookUp(towerForm, lowNibbles(value)),
    lookUp((nibble) => towerForm(nibble << 4), highNibbles(value)),
  );
}

function quotient(dividend: number, divisor: Value): Value {
  return lookUp((nibble) => (nibble ? SUBFIELD.indexOf(divide(dividend, SUBFIELD[nibble])) : INFINITY), divisor);
}

/** Applies the S-box, less its constant, to bytes in tower form. The result is read through any linear `map`. */
export function substitute(f: FunctionBuilder, tower: Local): (map?: (byte: number) => number) => Value {
  const i = f.local(highNibbles(tower));
  const k = f.local(lowNibbles(tower));
  const j = f.local(xor(i, k));
  const aOverK = f.local(quotient(A, k));
  const p = f.local(xor(quotient(1, xor(quotient(1, i), aOverK)), j));
  const q = f.local(xor(quotient(1, xor(quotient(1, j), aOverK)), i));
  return (map = (byte) => byte) => {
    const term = (dividend: number, divisor: Value): Value =>
      lookUp((nibble) => map(sboxLinearMap(divide(dividend, SUBFIELD[nibble]))), divisor);
    return xor(term(U, p), term(V, q));
  };
}

/** The addresses of the round keys, and of space for their tower form. */
export interface PermuteKeys {
  plain: number;
  tower: number;
}

export function prepareTowerKeys(f: FunctionBuilder, keys: PermuteKeys, rounds: Operand): void {
  f.for(16, i32.shl(rounds, 4), 16, (offset) => f.store(offset, toTower(f, v128.load(offset, keys.plain)), keys.tower));
}

export function encryptBlock(f: FunctionBuilder, keys: PermuteKeys, rounds: Operand, block: Value): Value {
  const shifted = (value: Value, rows: number): Value => permute(value, (i) => shiftedSource(i, rows));
  const last = f.local(i32.shl(rounds, 4));
  const state = f.local(toTower(f, xor(block, v128.load(keys.plain))));
  f.for(16, last, 16, (offset) => {
    const read = substitute(f, state);
    const once = f.local(read(towerForm));
    const twice = f.local(read((byte) => towerForm(multiply(byte, 2))));
    // MixColumns weighs the rows by 2, 3, 1 and 1.
    const heavy = xor(shifted(twice, 0), v128.load(offset, keys.tower), shifted(xor(once, twice), 1));
    f.set(state, xor(heavy, xor(shifted(once, 2), shifted(once, 3))));
  });
  return xor(shifted(substitute(f, state)(), 0), v128.load(last, keys.plain));
}
