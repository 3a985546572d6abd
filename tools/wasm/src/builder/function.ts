import binaryen from 'binaryen';
import { i32 } from './instructions.js';
import { emitterOf, toValue, type Local, type Operand, type Value, type ValueType } from './values.js';

/** A function of the module, for others to call. */
export interface Callee {
  readonly name: string;
  readonly params: readonly ValueType[];
  readonly result?: ValueType;
}

/** Collects one function's statements in the order that they are written. */
export class FunctionBuilder {
  readonly #module: binaryen.Module;
  readonly #localTypes: ValueType[] = [];
  #statements: binaryen.ExpressionRef[] = [];
  #labels = 0;

  constructor(module: binaryen.Module) {
    this.#module = module;
  }

  /** The types of every local declared so far, parameters first. */
  get localTypes(): readonly ValueType[] {
    return this.#localTypes;
  }

  /** Declares a local, which starts at zero. */
  declare(type: ValueType): Local {
    const index = this.#localTypes.push(type) - 1;
    return { type, index, emit: (m) => m.local.get(index, binaryen[type]) };
  }

  /** Computes `value` here and keeps it in a new local. */
  local(value: Value): Local {
    const local = this.declare(value.type);
    this.set(local, value);
    return local;
  }

  set(local: Local, value: Operand): void {
    this.#statements.push(this.#module.local.set(local.index, this.#emit(local.type, value)));
  }

  /** Adds `step` to an i32 local, such as a pointer. */
  advance(local: Local, step: Operand): void {
    this.set(local, i32.add(local, step));
  }

  /** Stores `value` at `address + offset`, little-endian; with `bits`, only its low bits. */
  store(address: Operand, value: Value, offset = 0, bits?: 8 | 16 | 32): void {
    const store = emitterOf(this.#module, `${value.type}.store${bits ?? ''}`);
    this.#statements.push(store(offset, 0, this.#emit('i32', address), value.emit(this.#module)));
  }

  copy(target: Operand, source: Operand, length: Operand): void {
    this.#statements.push(
      this.#module.memory.copy(this.#emit('i32', target), this.#emit('i32', source), this.#emit('i32', length)),
    );
  }

  fill(target: Operand, byte: Operand, length: Operand): void {
    this.#statements.push(
      this.#module.memory.fill(this.#emit('i32', target), this.#emit('i32', byte), this.#emit('i32', length)),
    );
  }

  /** Calls a function that returns nothing. */
  call(callee: Callee, ...args: Operand[]): void {
    this.#statements.push(this.#call(callee, args));
  }

  /** Calls a function here and keeps its result in a new local. */
  result(callee: Callee, ...args: Operand[]): Local {
    if (!callee.result) throw new TypeError(`${callee.name} returns nothing`);
    return this.local({ type: callee.result, emit: () => this.#call(callee, args) });
  }

  return(value?: Value): void {
    this.#statements.push(this.#module.return(value?.emit(this.#module)));
  }

  /** A branch: `condition` must not depend on a secret. */
  if(condition: Value, then: () => void, otherwise?: () => void): void {
    const branch = this.#module.if(this.#emit('i32', condition), this.block(then), otherwise && this.block(otherwise));
    this.#statements.push(branch);
  }

  /** Runs `body` once, and again for as long as `condition` holds. */
  doWhile(body: () => void, condition: Value): void {
    const label = `loop${this.#labels++}`;
    const block = this.block(() => {
      body();
      this.#statements.push(this.#module.br(label, this.#emit('i32', condition)));
    });
    this.#statements.push(this.#module.loop(label, block));
  }

  while(condition: Value, body: () => void): void {
    this.if(condition, () => this.doWhile(body, condition));
  }

  /** Counts at run time from `start` up to, but not including, `end`. */
  for(start: Operand, end: Operand, step: Operand, body: (counter: Local) => void): void {
    const counter = this.local(toValue('i32', start));
    const limit = typeof end === 'object' ? this.local(end) : end;
    this.while(i32.lt(counter, limit), () => {
      body(counter);
      this.advance(counter, step);
    });
  }

  /** Gathers the statements that `body` writes into one expression. */
  block(body: () => void): binaryen.ExpressionRef {
    const outer = this.#statements;
    this.#statements = [];
    body();
    const block = this.#module.block(null, this.#statements, binaryen.auto);
    this.#statements = outer;
    return block;
  }

  #call(callee: Callee, args: Operand[]): binaryen.ExpressionRef {
    if (args.length !== callee.params.length)
      throw new TypeError(`${callee.name} takes ${callee.params.length} arguments`);
    const operands = args.map((arg, i) => this.#emit(callee.params[i], arg));
    return this.#module.call(callee.name, operands, callee.result ? binaryen[callee.result] : binaryen.none);
  }

  #emit(type: ValueType, operand: Operand): binaryen.ExpressionRef {
    return toValue(type, operand).emit(this.#module);
  }
}
