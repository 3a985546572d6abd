import { i32, type FunctionBuilder, type Local, type Value } from '../../builder/index.js';

/** Loads one bit of the little-endian exponent at `exponent`. The address depends on the position alone. */
export function bitAt(exponent: number, position: Value): Value {
  return i32.and(i32.shr(i32.load8(i32.shr(position, 3), exponent), i32.and(position, 7)), 1);
}

/** Visits the bits of an exponent from `bits` − 1 down to `lowest`. */
export function forEachBit(
  f: FunctionBuilder,
  exponent: number,
  bits: Value,
  lowest: number,
  step: (bit: Local) => void,
): void {
  const position = f.local(bits);
  f.while(i32.gt(position, lowest), () => {
    f.advance(position, -1);
    step(f.local(bitAt(exponent, position)));
  });
}

/**
 * Runs a ladder whose step for a 1 is the mirror image of its step for a 0. `mirror` turns the state round if its
 * argument is 1, so that `step` always does the same to the same addresses.
 */
export function mirroredLadder(
  f: FunctionBuilder,
  exponent: number,
  bits: Value,
  lowest: number,
  { mirror, step }: { mirror: (bit: Value) => void; step: () => void },
): void {
  const mirrored = f.declare('i32');
  forEachBit(f, exponent, bits, lowest, (bit) => {
    mirror(f.local(i32.xor(bit, mirrored)));
    f.set(mirrored, bit);
    step();
  });
  mirror(mirrored);
}
