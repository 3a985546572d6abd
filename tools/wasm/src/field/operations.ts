import type { Callee, FunctionBuilder, Operand, Value } from '../builder/index.js';
import type { Address } from './workspace.js';
import { packRoutine, unpackRoutine } from './encoding.js';
import type { Field } from './field.js';
import { invertRoutine } from './inverse.js';
import {
  canonicalRoutine,
  combineRoutine,
  copyIfRoutine,
  copyRoutine,
  differenceRoutine,
  isZeroRoutine,
  scaleRoutine,
  threeHalvesRoutine,
} from './linear.js';
import { crossRoutine, crossSquareRoutine, multiplyRoutine, squareRoutine } from './products.js';

/** With more limbs, sharing a reduction loses: the extra unrolled routines overflow the processor's decoded cache. */
const MAX_FUSED_LIMBS = 9;

/** A difference whose limbs have not been carried. It can only be multiplied. */
export interface Difference {
  readonly uncarried: Address;
}

export type Factor = Address | Difference;

export type Secrecy = 'secret' | 'public';

/** A small integer times an element. */
export type Term = readonly [factor: number, element: Address];

/**
 * Constant-time field arithmetic, for writing formulas. Each operation emits a call and returns the address of its
 * result: a new temporary, or `output`, which may be one of its operands.
 */
export interface FieldOperations {
  readonly multiply: (a: Factor, b: Factor, output?: Address) => Address;
  readonly square: (a: Factor, output?: Address) => Address;
  /** a · b − c · d. */
  readonly cross: (a: Factor, b: Factor, c: Factor, d: Factor, output?: Address) => Address;
  /** The sum of the terms. */
  readonly combine: (...terms: Term[]) => Address;
  readonly combineInto: (output: Address, ...terms: Term[]) => Address;
  readonly add: (a: Address, b: Address, output?: Address) => Address;
  readonly subtract: (a: Address, b: Address, output?: Address) => Address;
  /** Cheaper than `subtract`. */
  readonly difference: (a: Address, b: Address) => Difference;
  /** Multiplies by a small i32 that is known only at run time. */
  readonly scale: (a: Address, factor: Operand, output?: Address) => Address;
  readonly threeHalves: (a: Address) => Address;
  /** The one operation that may take a time that depends on its operand, and only if told that it is public. */
  readonly invert: (a: Address, secrecy?: Secrecy) => Address;
  readonly copy: (a: Address, output?: Address) => Address;
  /** `condition` is 1 or 0. */
  readonly copyIf: (condition: Value, a: Address, output: Address) => void;
  /** Gives 1 or 0. */
  readonly isZero: (a: Address) => Value;
  /** Makes an element of the limbs of a number in [0, p). */
  readonly fromInteger: (limbs: Address, output?: Address) => Address;
  /** Gives the limbs of the number in [0, p) that an element stands for. */
  readonly toInteger: (a: Address) => Address;
  /** Makes an element of the big-endian bytes of a number in [0, p). */
  readonly read: (bytes: Address, output?: Address) => Address;
  /** Writes an element as big-endian bytes. */
  readonly write: (a: Address, bytes?: Address) => Address;
}

function addressOf(factor: Factor): Address {
  return typeof factor === 'object' && 'uncarried' in factor ? factor.uncarried : factor;
}

/** The operations of `field`, emitted into the function that `f` builds. */
export function operations(f: FunctionBuilder, field: Field): FieldOperations {
  function emit(routine: Callee, operands: readonly Factor[], output: Address = field.temporary()): Address {
    f.call(routine, output, ...operands.map(addressOf));
    return output;
  }
  const ops: FieldOperations = {
    multiply: (a, b, output) => emit(multiplyRoutine(field), [a, b], output),
    square: (a, output) => emit(squareRoutine(field), [a], output),
    cross(a, b, c, d, output) {
      if (field.layout.limbCount > MAX_FUSED_LIMBS) {
        return ops.subtract(ops.multiply(a, b), c === d ? ops.square(c) : ops.multiply(c, d), output);
      }
      if (c === d) return emit(crossSquareRoutine(field), [a, b, c], output);
      return emit(crossRoutine(field), [a, b, c, d], output);
    },
    combine: (...terms) => ops.combineInto(field.temporary(), ...terms),
    combineInto(output, ...terms) {
      const present = terms.filter(([factor]) => factor !== 0);
      const [factors, elements] = [present.map((term) => term[0]), present.map((term) => term[1])];
      return emit(combineRoutine(field, factors), elements, output);
    },
    add: (a, b, output) => emit(combineRoutine(field, [1, 1]), [a, b], output),
    subtract: (a, b, output) => emit(combineRoutine(field, [1, -1]), [a, b], output),
    difference: (a, b) => ({ uncarried: emit(differenceRoutine(field), [a, b]) }),
    scale: (a, factor, output) => emit(scaleRoutine(field), [a, factor], output),
    threeHalves: (a) => emit(threeHalvesRoutine(field), [a]),
    invert: (a, secrecy) => emit(invertRoutine(field), [a, Number(secrecy === 'public')]),
    copy: (a, output) => emit(copyRoutine(field), [a], output),
    copyIf: (condition, a, output) => f.call(copyIfRoutine(field), output, a, condition),
    isZero: (a) => f.result(isZeroRoutine(field), a),
    fromInteger: (limbs, output) =>
      field.folds ? ops.copy(limbs, output) : ops.multiply(limbs, field.constant(field.radix), output),
    toInteger: (a) => emit(canonicalRoutine(field), [field.folds ? a : ops.multiply(a, field.rawConstant(1n))]),
    read: (bytes, output) => ops.fromInteger(emit(unpackRoutine(field), [bytes]), output),
    write: (a, bytes) => emit(packRoutine(field), [ops.toInteger(a)], bytes),
  };
  return ops;
}
