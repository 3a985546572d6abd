// Montgomery's ladder (RFC 7748, section 5). Every scalar takes the same branches and touches the same addresses.
import { A24 } from '../../../../../packages/curve25519/src/parameters.js';
import { i32, type FunctionBuilder } from '../../builder/index.js';
import type { Field } from '../../field/field.js';
import { operations } from '../../field/operations.js';
import type { Address } from '../../field/workspace.js';
import { uncarriedOperations } from './arithmetic.js';

/** Returns the u of `scalar` times the point `u`, or zero at infinity. `scalar` is clamped, in little-endian bytes. */
export function ladder(f: FunctionBuilder, field: Field, scalar: Address, u: Address): Address {
  const { multiply, square, combine, invert, copy } = operations(f, field);
  const { plus, minus, choose } = uncarriedOperations(f, field);
  // Each step doubles one of two points whose difference is `u`, and adds them.
  const [doubledX, doubledZ] = [copy(field.constant(1n)), copy(field.constant(0n))];
  const [addedX, addedZ] = [copy(u), copy(field.constant(1n))];
  const position = f.local(i32.const(field.bits));
  const previous = f.local(i32.const(0));
  f.doWhile(() => {
    f.advance(position, -1);
    const bit = f.local(i32.and(i32.shr(i32.load8(i32.add(scalar, i32.shr(position, 3))), i32.and(position, 7)), 1));
    const swaps = f.local(i32.sub(0, i32.xor(bit, previous)));
    f.set(previous, bit);

    const [a, b] = [plus(doubledX, doubledZ), minus(doubledX, doubledZ)];
    const [c, d] = [plus(addedX, addedZ), minus(addedX, addedZ)];
    // The sum is the same in either order, so only the point to double has to be chosen.
    const [chosenA, chosenB] = [choose(swaps, c.uncarried, a.uncarried), choose(swaps, d.uncarried, b.uncarried)];
    const [da, cb] = [multiply(d, a), multiply(c, b)];
    const [aa, bb] = [square(chosenA), square(chosenB)];
    const [total, gap, e] = [plus(da, cb), minus(da, cb), minus(aa, bb)];
    const factor = combine([1, aa], [A24, e.uncarried]);
    square(gap, addedZ);
    square(total, addedX);
    multiply(aa, bb, doubledX);
    multiply(addedZ, u, addedZ);
    multiply(e, factor, doubledZ);
  }, position);
  // The last bit of a clamped scalar is 0, so the last point to be doubled is the result.
  return multiply(doubledX, invert(doubledZ));
}
