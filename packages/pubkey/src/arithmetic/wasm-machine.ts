import type { Bytes } from '@x/types';
import { WasmScratch } from '@x/types/engine';
import {
  BLOCK,
  BUFFER,
  HEADROOM_BITS,
  LIMB_SIZE,
  MEMORY_END,
  R_SQUARED,
  UNIT,
  ZERO,
  type Exports,
} from '../generated/ladders.js';
import type { Exponent, Modulus } from './modulus.js';

/** How numbers are cut up for one modulus m. Montgomery form is x·R mod m, where R = 2^(limbCount·limbBits). */
interface Shape {
  limbCount: number;
  limbBits: number;
  /** R² mod m, which takes a number into Montgomery form. */
  rSquared: Bytes;
}

const WIDEST_LIMB = 29;

/** Takes the widest limbs for which a 64-bit column holds one product of each, and two carries. */
function shapeOf(modulus: Modulus): Shape {
  for (let limbBits = WIDEST_LIMB; ; limbBits--) {
    const limbCount = BLOCK * Math.ceil((modulus.bits + HEADROOM_BITS) / limbBits / BLOCK);
    if (limbCount + 2 > 2 ** (64 - 2 * limbBits)) continue;
    return { limbCount, limbBits, rSquared: modulus.encode((1n << BigInt(2 * limbCount * limbBits)) % modulus.value) };
  }
}

/** Moves numbers in and out of the wasm instance, where a register is the address of a number. */
export class Machine {
  readonly wasm: Exports;
  readonly #memory: Bytes;
  readonly #scratch: WasmScratch;
  readonly #shapes = new WeakMap<Modulus, Shape>();
  #limbCount = 0;
  #size = 0;

  constructor(wasm: Exports, memory: Bytes) {
    this.wasm = wasm;
    this.#memory = memory;
    this.#scratch = new WasmScratch(memory, () => memory.fill(0, 0, MEMORY_END));
  }

  /** Runs `work` modulo `modulus`, and then clears the whole memory. */
  run<T>(modulus: Modulus, work: () => T): T {
    return this.#scratch.use(() => {
      this.setModulus(modulus);
      return work();
    });
  }

  /** Changes the modulus. Registers keep their values if the new one has the same width. */
  setModulus(modulus: Modulus): void {
    let shape = this.#shapes.get(modulus);
    if (!shape) this.#shapes.set(modulus, (shape = shapeOf(modulus)));
    this.#limbCount = shape.limbCount;
    this.#size = modulus.size;
    this.#writeLittleEndian(BUFFER, modulus.bytes);
    this.wasm.setModulus(shape.limbCount, shape.limbBits);
    this.write(R_SQUARED, shape.rSquared);
    this.#memory[UNIT] = 1;
  }

  /** Places an exponent where the ladders read it. */
  writeExponent(address: number, { bytes }: Exponent): void {
    this.#writeLittleEndian(address, bytes);
  }

  /** Stores a big-endian number as it is. */
  write(register: number, bytes: ArrayLike<number>): void {
    this.#writeLittleEndian(BUFFER, bytes);
    this.wasm.unpack(register, this.#limbCount);
  }

  /** Stores a number of up to twice the width, and returns the register of its upper half. */
  writeWide(register: number, bytes: Uint8Array): number {
    this.#writeLittleEndian(BUFFER, bytes);
    this.wasm.unpack(register, 2 * this.#limbCount);
    return register + this.#limbCount * LIMB_SIZE;
  }

  /** Returns the low `size` bytes of a double-width number, big-endian. */
  readWide(register: number, size: number): Bytes {
    this.wasm.pack(register, 2 * this.#limbCount);
    return this.#takeBuffer(size);
  }

  /** Stores a big-endian number in Montgomery form, fully reduced. */
  writeResidue(register: number, bytes: ArrayLike<number>): void {
    this.write(register, bytes);
    this.multiply(register, register, R_SQUARED);
  }

  /** Takes a register out of Montgomery form, and returns it big-endian. */
  readResidue(register: number): Bytes {
    this.multiply(register, register, UNIT);
    this.wasm.pack(register, this.#limbCount);
    return this.#takeBuffer(this.#size);
  }

  /** Stores a·b / R + addend, fully reduced. */
  multiply(out: number, a: number, b: number, addend = ZERO): void {
    this.wasm.multiply(out, a, b, addend);
    this.wasm.normalize(out);
  }

  #writeLittleEndian(address: number, bytes: ArrayLike<number>): void {
    for (let i = bytes.length - 1; i >= 0; i--) this.#memory[address++] = bytes[i];
  }

  #takeBuffer(size: number): Bytes {
    const bytes = this.#memory.slice(BUFFER, BUFFER + size).reverse();
    this.#memory.fill(0, BUFFER, BUFFER + size);
    return bytes;
  }
}
