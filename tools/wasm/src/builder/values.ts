import binaryen from 'binaryen';

export type ValueType = 'i32' | 'i64' | 'v128';

/** An expression. It is emitted anew wherever it is used: to compute it once, keep it in a local. */
export interface Value {
  readonly type: ValueType;
  emit(module: binaryen.Module): binaryen.ExpressionRef;
}

/** A plain number stands for a constant of the type that the instruction expects. */
export type Operand = Value | number | bigint;

/** A function's parameter or local variable. */
export interface Local extends Value {
  readonly index: number;
}

/** Makes a scalar constant of a number, and checks the type of anything else. */
export function toValue(type: ValueType, operand: Operand): Value {
  if (typeof operand === 'object') {
    if (operand.type !== type) throw new TypeError(`expected ${type}, received ${operand.type}`);
    return operand;
  }
  if (type === 'v128') throw new TypeError('a v128 constant needs a shape, as in i32x4.const(1)');
  const constant = BigInt.asIntN(type === 'i32' ? 32 : 64, BigInt(operand));
  return { type, emit: (m) => (type === 'i32' ? m.i32.const(Number(constant)) : m.i64.const(constant)) };
}

type Emitter = (...operands: unknown[]) => binaryen.ExpressionRef;

/** Finds binaryen's emitter for a name in the text format, such as `i64.extend_u`. */
export function emitterOf(module: binaryen.Module, name: string): Emitter {
  const emitter = name.split('.').reduce<unknown>((owner, key) => (owner as Record<string, unknown>)[key], module);
  if (typeof emitter !== 'function') throw new TypeError(`binaryen has no instruction ${name}`);
  return emitter as Emitter;
}

/**
 * Defines an instruction by its binaryen name and its signature, for those that `instructions.ts` lacks.
 *
 * @example
 * const multiplyLow = instruction('i64x2.extmul_low_i32x4_u', ['v128', 'v128'], 'v128');
 */
export function instruction(name: string, inputs: ValueType[], type: ValueType): (...operands: Operand[]) => Value {
  return (...operands) => {
    if (operands.length !== inputs.length) throw new TypeError(`${name} takes ${inputs.length} operands`);
    const values = operands.map((operand, i) => toValue(inputs[i], operand));
    return { type, emit: (m) => emitterOf(m, name)(...values.map((value) => value.emit(m))) };
  };
}

/** Returns 0, 1, … `count` − 1, for unrolling. */
export function range(count: number): number[] {
  return Array.from({ length: count }, (_, i) => i);
}
