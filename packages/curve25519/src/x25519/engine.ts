import type { Bytes, Engine } from '@x/types';

/** The function X25519 of RFC 7748, section 5. Its arguments are 32 bytes that never change, and it clamps `secret`. */
export interface X25519Engine {
  readonly provider: Engine;
  /** Returns X25519(`secret`, 9). */
  multiplyBase(secret: Bytes): Bytes;
  /** Returns X25519(`secret`, `u`), which is all zeros if `u` has small order. */
  multiply(secret: Bytes, u: Bytes): Bytes;
}
