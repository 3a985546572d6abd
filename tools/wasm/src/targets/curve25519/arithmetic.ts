// What the two curves need beyond a field's operations: little-endian bytes, and sums that skip their carries.
import { ORDER, P, SIZE } from '../../../../../packages/curve25519/src/parameters.js';
import { i32, range, type FunctionBuilder, type Value } from '../../builder/index.js';
import { packRoutine, unpackRoutine } from '../../field/encoding.js';
import { Field } from '../../field/field.js';
import { operations, type Difference } from '../../field/operations.js';
import { offset, type Address, type Workspace } from '../../field/workspace.js';
import { LIMB_SIZE, limbsOf } from '../../montgomery/index.js';

/** The fields of one module. */
export interface Fields {
  readonly workspace: Workspace;
  /** Coordinates, modulo p. It folds, so an element's limbs hold the number itself. */
  readonly field: Field;
  /** Scalars, modulo the order of the base point. */
  readonly scalars: Field;
}

export function fieldsOf(workspace: Workspace): Fields {
  return { workspace, field: new Field(workspace, 'field', P), scalars: new Field(workspace, 'scalars', ORDER) };
}

/** The addresses of `count` elements in a row. */
export function elementsAt(field: Field, first: Address, count: number): Address[] {
  return range(count).map((i) => offset(first, i * field.size));
}

/** Reads any 32 bytes. */
export function readCoordinate(
  f: FunctionBuilder,
  field: Field,
  bytes: Address,
  output: Address = field.temporary(),
): Address {
  const { limbBits, limbCount } = field.layout;
  const top = (limbCount - 1) * LIMB_SIZE;
  f.call(unpackRoutine(field, 'little'), output, bytes);
  // The top bit is no part of the number, which is then below 2p.
  f.store(output, i32.and(i32.load(output, top), 2 ** (field.bits - limbBits * (limbCount - 1)) - 1), top);
  return output;
}

/** Reads any 32 bytes. They are below 16 times the order, which one product reduces. */
export function readScalar(f: FunctionBuilder, scalars: Field, bytes: Address): Address {
  const limbs = scalars.temporary();
  f.call(unpackRoutine(scalars, 'little'), limbs, bytes);
  return operations(f, scalars).fromInteger(limbs);
}

/** Reads any 64 bytes. */
export function readWideScalar(f: FunctionBuilder, scalars: Field, bytes: Address): Address {
  const { multiply, add } = operations(f, scalars);
  const [low, high] = [0, SIZE].map((start) => readScalar(f, scalars, offset(bytes, start)));
  return add(low, multiply(high, scalars.constant(1n << BigInt(8 * SIZE))));
}

export function writeElement(f: FunctionBuilder, field: Field, element: Address, bytes: Address): void {
  f.call(packRoutine(field, 'little'), bytes, operations(f, field).toInteger(element));
}

/** Operations that go limb by limb, in line. Their results can only be multiplied. None branches. */
export interface UncarriedOperations {
  /** a + b − p. Each limb of p is all but full, so these limbs are no larger than those of a difference. */
  readonly plus: (a: Address, b: Address) => Difference;
  readonly minus: (a: Address, b: Address) => Difference;
  /** 2a − b − p, where b may be a difference. Its limbs may be twice as large, so multiply it by no other such result. */
  readonly twiceMinus: (a: Address, b: Address) => Difference;
  /** `mask` is all ones for `a`, and zero for `b`. */
  readonly choose: (mask: Value, a: Address, b: Address) => Difference;
  readonly negateIf: (mask: Value, a: Address) => Difference;
}

export function uncarriedOperations(f: FunctionBuilder, field: Field): UncarriedOperations {
  const primeLimbs = limbsOf(field.layout, field.prime);
  function limbwise(operands: Address[], compute: (limbs: Value[], primeLimb: number) => Value): Difference {
    const uncarried = field.temporary();
    primeLimbs.forEach((primeLimb, i) => {
      const limbs = operands.map((operand) => f.local(i32.load(operand, i * LIMB_SIZE)));
      f.store(uncarried, compute(limbs, primeLimb), i * LIMB_SIZE);
    });
    return { uncarried };
  }
  return {
    plus: (...operands) => limbwise(operands, ([a, b], primeLimb) => i32.add(a, b, -primeLimb)),
    minus: (...operands) => limbwise(operands, ([a, b]) => i32.sub(a, b)),
    twiceMinus: (...operands) => limbwise(operands, ([a, b], primeLimb) => i32.sub(i32.add(a, a, -primeLimb), b)),
    choose: (mask, ...operands) => limbwise(operands, ([a, b]) => i32.xor(b, i32.and(i32.xor(a, b), mask))),
    negateIf: (mask, ...operands) => limbwise(operands, ([a]) => i32.sub(i32.xor(a, mask), mask)),
  };
}
