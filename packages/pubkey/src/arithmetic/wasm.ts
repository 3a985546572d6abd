import { concat, wipe, type Bytes } from '@x/types';
import { wasmEngine } from '@x/types/engine';
import {
  BASE_1,
  BASE_2,
  binary,
  EXPONENT,
  HIGH,
  LOW,
  MINUS_TWO,
  MINUS_X,
  NON_SQUARE_EXPONENT,
  R_SQUARED,
  SAVED,
  TRACE_1,
  TRACE_2,
  TWO,
  UNIT,
  WIDE,
  X,
  ZERO,
} from '../generated/ladders.js';
import type { Arithmetic, LucPrime, LucTrapdoor } from './arithmetic.js';
import type { Exponent, Modulus } from './modulus.js';
import { Machine } from './wasm-machine.js';

/** Takes x in `HIGH` to the Lucas terms in `LOW` and `HIGH`, for the exponent that is in place. */
function climbLucas(machine: Machine, bits: number): void {
  machine.writeResidue(LOW, [2]);
  machine.wasm.subtract(MINUS_TWO, ZERO, LOW);
  machine.wasm.subtract(MINUS_X, ZERO, HIGH);
  machine.wasm.ladder(LOW, HIGH, MINUS_TWO, MINUS_X, bits);
}

/** Leaves in `LOW` the inverse of y modulo the prime that is in place, in Montgomery form. */
function invertModulo(machine: Machine, y: Uint8Array, prime: LucPrime): void {
  // y = lower + upper·R, so its Montgomery form is lower·R + upper·R².
  const upper = machine.writeWide(WIDE, y);
  machine.multiply(X, upper, R_SQUARED);
  machine.multiply(X, X, R_SQUARED);
  machine.multiply(HIGH, WIDE, R_SQUARED, X);

  // R is a square, so Montgomery form leaves the symbol of y² − 4 as it is.
  machine.writeResidue(X, [4]);
  machine.wasm.subtract(X, ZERO, X);
  machine.multiply(X, HIGH, HIGH, X);
  machine.writeExponent(EXPONENT, prime.squareExponent);
  machine.writeExponent(NON_SQUARE_EXPONENT, prime.nonSquareExponent);
  machine.wasm.chooseExponent(X, prime.modulus.bits);
  climbLucas(machine, prime.squareExponent.bits);
}

function invertLucas(machine: Machine, y: Uint8Array, { n, p, q, u }: LucTrapdoor): Bytes {
  invertModulo(machine, y, q);
  machine.multiply(SAVED, LOW, UNIT);
  machine.setModulus(p.modulus);
  invertModulo(machine, y, p);

  // Garner's formula: x = x_q + q·(u·(x_p − x_q) mod p). Multiplying by a plain u leaves Montgomery form.
  machine.multiply(X, SAVED, R_SQUARED);
  machine.wasm.subtract(LOW, LOW, X);
  machine.write(X, u);
  machine.multiply(LOW, LOW, X);
  machine.write(X, q.modulus.bytes);
  machine.wasm.addProduct(LOW, X);
  machine.wasm.takeColumns(WIDE, SAVED);
  return machine.readWide(WIDE, n.size);
}

function trace(machine: Machine, c: Uint8Array, bits: number): Bytes {
  machine.writeResidue(BASE_1, c.subarray(0, c.length / 2));
  machine.writeResidue(BASE_2, c.subarray(c.length / 2));
  machine.writeResidue(TWO, [2]);
  machine.writeResidue(X, [3]);
  machine.wasm.subtract(TRACE_1, ZERO, X);
  machine.wasm.subtract(TRACE_2, ZERO, X);
  machine.wasm.trace(bits);
  const coordinates = [machine.readResidue(TRACE_1), machine.readResidue(TRACE_2)];
  const result = concat(...coordinates);
  wipe(...coordinates);
  return result;
}

function arithmeticOn(machine: Machine): Arithmetic {
  const withExponent = <T>(modulus: Modulus, k: Exponent, work: () => T): T =>
    machine.run(modulus, () => {
      machine.writeExponent(EXPONENT, k);
      return work();
    });
  return {
    provider: 'wasm',
    power: (base, k, modulus) =>
      withExponent(modulus, k, () => {
        machine.writeResidue(LOW, [1]);
        machine.writeResidue(HIGH, base);
        machine.wasm.ladder(LOW, HIGH, ZERO, ZERO, k.bits);
        return machine.readResidue(LOW);
      }),
    powerOfTwo: (k, modulus) =>
      withExponent(modulus, k, () => {
        machine.writeResidue(LOW, [1]);
        machine.wasm.powerOfTwo(LOW, k.bits);
        return machine.readResidue(LOW);
      }),
    lucas: (x, k, modulus) =>
      withExponent(modulus, k, () => {
        machine.writeResidue(HIGH, x);
        climbLucas(machine, k.bits);
        return [machine.readResidue(LOW), machine.readResidue(HIGH)];
      }),
    invertLucas: (y, trapdoor) => machine.run(trapdoor.q.modulus, () => invertLucas(machine, y, trapdoor)),
    trace: (c, k, p) => withExponent(p, k, () => trace(machine, c, k.bits)),
  };
}

/** Montgomery arithmetic in which no branch or address depends on a residue, an exponent or the modulus. */
export const wasmArithmetic = /* @__PURE__ */ wasmEngine(binary, (wasm, memory) =>
  arithmeticOn(new Machine(wasm, memory)),
);
