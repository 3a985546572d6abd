import { bytesToBigInt, mod, modPow } from '@x/types/engine';
import type { Arithmetic, LucPrime } from './arithmetic.js';
import type { Exponent } from './modulus.js';
import { jacobi } from './number-theory.js';
import {
  addTraces,
  conjugate,
  decodeElement,
  doubleTrace,
  encodeElement,
  three,
  type FieldElement,
} from './quadratic-field.js';

function bitAt({ bytes }: Exponent, position: number): boolean {
  return ((bytes[bytes.length - 1 - (position >> 3)] >> (position & 7)) & 1) === 1;
}

/** Keeps (Vⱼ, Vⱼ₊₁) along the bits of k, by V₂ⱼ = Vⱼ² − 2 and V₂ⱼ₊₁ = Vⱼ·Vⱼ₊₁ − x. */
function lucasLadder(x: bigint, k: Exponent, n: bigint): [bigint, bigint] {
  let [low, high] = [2n, x];
  for (let position = k.bits - 1; position >= 0; position--) {
    const between = (low * high - x) % n;
    [low, high] = bitAt(k, position) ? [between, (high * high - 2n) % n] : [(low * low - 2n) % n, between];
  }
  return [mod(low, n), mod(high, n)];
}

/** Keeps the traces at 2j, 2j + 1 and 2j + 2 along the bits of ⌊k/2⌋; the last bit of k picks one of the first two. */
function traceLadder(c: FieldElement, k: Exponent, p: bigint): FieldElement {
  let [low, middle, high] = [three(p), c, doubleTrace(c, p)];
  for (let position = k.bits - 1; position > 0; position--) {
    [low, middle, high] = bitAt(k, position)
      ? [doubleTrace(middle, p), addTraces(high, c, middle, low, p), doubleTrace(high, p)]
      : [doubleTrace(low, p), addTraces(low, conjugate(c), middle, high, p), doubleTrace(middle, p)];
  }
  return bitAt(k, 0) ? middle : low;
}

/** When y ≡ ±2 the symbol is 0. Both exponents are odd, so either leaves ±2 as it is, which is the right answer. */
function invertModulo(y: bigint, prime: LucPrime): bigint {
  const r = prime.modulus.value;
  const exponent = jacobi(y * y - 4n, r) === -1 ? prime.nonSquareExponent : prime.squareExponent;
  return lucasLadder(y % r, exponent, r)[0];
}

/** The reference engine. BigInt takes time that depends on its values, so nothing here is constant-time. */
export const jsArithmetic: Arithmetic = {
  provider: 'js',

  power(base, k, modulus) {
    return modulus.encode(modPow(bytesToBigInt(base), bytesToBigInt(k.bytes), modulus.value));
  },

  powerOfTwo(k, modulus) {
    return modulus.encode(modPow(2n, bytesToBigInt(k.bytes), modulus.value));
  },

  lucas(x, k, modulus) {
    const [low, high] = lucasLadder(bytesToBigInt(x), k, modulus.value);
    return [modulus.encode(low), modulus.encode(high)];
  },

  invertLucas(y, { n, p, q, u }) {
    const [modP, modQ] = [p, q].map((prime) => invertModulo(bytesToBigInt(y), prime));
    return n.encode(modQ + q.modulus.value * mod(bytesToBigInt(u) * (modP - modQ), p.modulus.value));
  },

  trace(c, k, p) {
    return encodeElement(traceLadder(decodeElement(c, p), k, p.value), p);
  },
};
