import { i32, type Body, type Callee, type Operand, type ValueType, type WasmModule } from '../builder/index.js';

/** Where TypeScript puts a call's arguments and finds its result: from address 0. By default, a prepared P-521 point fits. */
export const OPERAND_SPACE = 11_264;
const CAPACITY = 53_248;
const ALIGNMENT = 16;

/** An address in memory, known now or at run time. */
export type Address = Operand;

export function offset(address: Address, bytes: number): Address {
  if (typeof address !== 'object') return Number(address) + bytes;
  return bytes === 0 ? address : i32.add(address, bytes);
}

/** The address of the element `index` of an array. */
export function elementAt(array: Address, index: Operand, elementSize: number): Address {
  return i32.add(array, i32.mul(index, elementSize));
}

/** A signature's parameters, all of them i32. */
export function wordParams<Param extends string>(names: readonly Param[]): Record<Param, ValueType> {
  return Object.fromEntries(names.map((name) => [name, 'i32'])) as Record<Param, ValueType>;
}

/**
 * A module's routines and their temporaries. Nothing recurses, so each temporary has a fixed address; and they all lie
 * together with the operands, so one fill wipes every trace of a secret.
 */
export class Workspace {
  readonly module: WasmModule;
  readonly #routines = new Map<string, Callee>();
  #used: number;

  constructor(module: WasmModule, operandSpace = OPERAND_SPACE) {
    this.#used = operandSpace;
    this.module = module;
    if (module.reserve(CAPACITY) !== 0) throw new Error('the workspace must come first in memory');
  }

  /** Sets aside a temporary, which is zero at the start of each call from TypeScript. */
  temporary(size: number): number {
    const address = this.#used;
    this.#used += Math.ceil(size / ALIGNMENT) * ALIGNMENT;
    if (this.#used > CAPACITY) throw new Error(`the workspace of ${this.module.name} is full`);
    return address;
  }

  /** Returns the function called `name`, emitting it on first use. Its parameters are i32: mostly addresses. */
  routine<const Param extends string>(
    name: string,
    params: readonly Param[],
    body: Body<Param>,
    result?: 'i32',
  ): Callee {
    const callee = this.#routines.get(name) ?? this.module.func(name, { params: wordParams(params), result }, body);
    this.#routines.set(name, callee);
    return callee;
  }

  /** Exports `wipe`. Call it last, when every temporary has been set aside. */
  exportWipe(): void {
    this.module.export('wipe', { params: {} }, (f) => f.fill(0, 0, this.#used));
  }
}
