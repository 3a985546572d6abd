import type { Bytes } from '@x/types';
import { bigIntToBytes, bitLength, isLess } from '@x/types/engine';

/** An odd number above 1 to compute modulo. Residues travel as big-endian bytes, `size` of them. */
export class Modulus {
  readonly value: bigint;
  /** The width of the arithmetic: the bit length of `value`, or more to give two moduli the same width. */
  readonly bits: number;
  /** In bytes. */
  readonly size: number;
  readonly bytes: Bytes;

  constructor(value: bigint, bits = bitLength(value)) {
    this.value = value;
    this.bits = bits;
    this.size = Math.ceil(bits / 8);
    this.bytes = this.encode(value);
  }

  encode(residue: bigint): Bytes {
    return bigIntToBytes(residue, this.size);
  }

  /** Tells whether `bytes` is a residue: of the right length, and below the modulus. */
  holds(bytes: Uint8Array): boolean {
    return bytes.length === this.size && isLess(bytes, this.bytes);
  }
}

/** A big-endian exponent. A ladder takes `bits` steps whatever the value, so a secret's own length stays hidden. */
export interface Exponent {
  readonly bytes: Uint8Array;
  readonly bits: number;
}

/** Encodes `value` for a ladder of `bits` steps, by default as few as it needs. */
export function toExponent(value: bigint, bits = bitLength(value)): Exponent {
  return { bytes: bigIntToBytes(value, Math.ceil(bits / 8)), bits };
}
