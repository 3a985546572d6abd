import { i32, i64 } from '../../builder/index.js';
import { LIMB_SIZE, storeLimb } from '../../montgomery/limbs.js';
import { limbAt } from '../../montgomery/run-time-layout.js';
import type { RunTimeMontgomery } from '../../montgomery/run-time.js';
import { forEachBit, mirroredLadder } from './exponent.js';

/**
 * `ladder(low, high, squareAddend, productAddend, bits)` takes the terms 0 and 1 of a sequence to its terms k and
 * k + 1, where term 2j is (term j)² + squareAddend, and term 2j + 1 is (term j)(term j + 1) + productAddend. Addends
 * of −2 and −x give a Lucas sequence, and zeros give powers. Addends are at most m, and terms stay below 3m.
 */
export function defineLadder(field: RunTimeMontgomery, exponent: number): void {
  const params = { low: 'i32', high: 'i32', squareAddend: 'i32', productAddend: 'i32', bits: 'i32' } as const;
  field.layout.module.export('ladder', { params }, (f, { low, high, squareAddend, productAddend, bits }) => {
    mirroredLadder(f, exponent, bits, 0, {
      mirror: (bit) => f.call(field.swap, low, high, bit),
      step() {
        f.call(field.multiply, high, low, high, productAddend);
        f.call(field.addSquare, low);
        f.call(field.reduce, low, squareAddend);
      },
    });
  });
}

/** `powerOfTwo(value, bits)` takes 1 to 2^k, below 4m. Doubling is nearly free, so this takes half a ladder's time. */
export function definePowerOfTwo(field: RunTimeMontgomery, exponent: number): void {
  const { layout } = field;
  layout.module.export('powerOfTwo', { params: { value: 'i32', bits: 'i32' } }, (f, { value, bits }) => {
    forEachBit(f, exponent, bits, 0, (bit) => {
      f.call(field.addSquare, value);
      f.call(field.reduce, value, field.zero);
      const [limbBits, mask, carry] = [f.local(layout.limbBits), f.local(layout.limbMask), f.local(i64.const(0))];
      f.for(value, i32.add(value, layout.size), LIMB_SIZE, (limb) => {
        const shifted = f.local(i64.shl(limbAt(limb, 0), i64.extend(bit)));
        storeLimb(f, limb, 0, i64.or(i64.and(shifted, mask), carry));
        f.set(carry, i64.shr(shifted, limbBits));
      });
    });
  });
}
