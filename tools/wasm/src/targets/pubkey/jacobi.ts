import { i32, i64, type Callee } from '../../builder/index.js';
import { limbPairAt, type RunTimeLayout } from '../../montgomery/run-time-layout.js';

/** Two limbs make one word here, since nothing is multiplied. */
const WORD_SIZE = 8;

/**
 * `isNonSquare(value, bits)` gives 1 if the Jacobi symbol of a reduced `value` is −1, and 0 if it is 1. It is the
 * binary algorithm with masks for branches. Each step shortens one of two numbers, so 2·`bits` steps always finish.
 */
export function defineIsNonSquare(layout: RunTimeLayout): Callee {
  // The shift writes each word of `top` one step late, and the first time into the word before it.
  const top = layout.module.reserve(WORD_SIZE + layout.registerSize) + WORD_SIZE;
  const bottom = layout.register();
  const signature = { params: { value: 'i32', bits: 'i32' }, result: 'i32' } as const;
  return layout.module.func('isNonSquare', signature, (f, { value, bits }) => {
    const size = f.local(layout.size);
    f.for(0, size, WORD_SIZE, (offset) => {
      f.store(offset, limbPairAt(layout, i32.add(offset, value)), top);
      f.store(offset, limbPairAt(layout, i32.add(offset, layout.modulus)), bottom);
    });
    const topBit = f.local(i64.sub(i64.shl(layout.limbBits, 1), 1));
    const mask = f.local(i64.sub(i64.shl(2, topBit), 1));
    // Bit 1 of this counts the changes of sign.
    const sign = f.declare('i64');
    f.for(0, i32.shl(bits, 1), 1, () => {
      const less = f.local(i64.const(0));
      f.for(0, size, WORD_SIZE, (offset) => {
        f.set(less, i64.sar(i64.add(i64.sub(i64.load(offset, top), i64.load(offset, bottom)), less), 63));
      });
      const odd = f.local(i64.sub(0, i64.and(i64.load(top), 1)));
      const flip = f.local(i64.and(odd, less));
      // Reciprocity: turning the symbol over changes its sign when both numbers are 3 modulo 4.
      f.set(sign, i64.xor(sign, i64.and(flip, i64.load(top), i64.load(bottom))));
      const [borrow, previous] = [f.local(i64.const(0)), f.local(i64.const(0))];
      f.for(0, size, WORD_SIZE, (offset) => {
        const [a, b] = [f.local(i64.load(offset, top)), f.local(i64.load(offset, bottom))];
        const exchange = f.local(i64.and(i64.xor(a, b), flip));
        f.set(b, i64.xor(b, exchange));
        f.store(offset, b, bottom);
        const difference = f.local(i64.add(i64.sub(i64.xor(a, exchange), i64.and(b, odd)), borrow));
        f.set(borrow, i64.sar(difference, 63));
        f.store(offset, i64.or(previous, i64.shl(i64.and(difference, 1), topBit)), top - WORD_SIZE);
        f.set(previous, i64.shr(i64.and(difference, mask), 1));
      });
      f.store(size, previous, top - WORD_SIZE);
      // Halving changes the sign when the bottom is 3 or 5 modulo 8.
      f.set(sign, i64.xor(sign, i64.shr(i64.add(i64.load(bottom), 2), 1)));
    });
    return i32.and(i32.shr(i32.wrap(sign), 1), 1);
  });
}
