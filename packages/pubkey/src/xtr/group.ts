import { equal, type Bytes } from '@x/types';
import { Modulus, toExponent, type Exponent } from '../arithmetic/modulus.js';
import { encodeElement, three } from '../arithmetic/quadratic-field.js';
import { arithmeticFor } from '../arithmetic/select.js';

/** The subgroup of order q in GF(p⁶), whose members are known by their encoded traces. */
export class TraceGroup {
  readonly p: Modulus;
  readonly order: Exponent;
  readonly #identity: Bytes;

  constructor(p: bigint, q: bigint) {
    this.p = new Modulus(p);
    this.order = toExponent(q);
    this.#identity = encodeElement(three(p), this.p);
  }

  /** Takes the trace of h to the trace of h^k. */
  power(trace: Uint8Array, k: Exponent): Bytes {
    return arithmeticFor(this.p.bits).trace(trace, k, this.p);
  }

  /** Tells whether `bytes` is two coordinates below p. */
  isElement(bytes: Uint8Array): boolean {
    return this.p.holds(bytes.subarray(0, this.p.size)) && this.p.holds(bytes.subarray(this.p.size));
  }

  isIdentity(trace: Uint8Array): boolean {
    return equal(trace, this.#identity);
  }

  /** Tells whether an element is the trace of a member other than 1, all of which have order q. */
  hasFullOrder(trace: Uint8Array): boolean {
    return !this.isIdentity(trace) && this.isIdentity(this.power(trace, this.order));
  }
}

/** Returns p² − p + 1, the order of the group that every XTR subgroup lies in. */
export function supergroupOrder(p: bigint): bigint {
  return p * p - p + 1n;
}
