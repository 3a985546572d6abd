import { sha512 } from '@x/sph-sha2';
import type { Bytes } from '@x/types';
import { clampInPlace } from '../numbers.js';
import { SIZE } from '../parameters.js';

/** The two secrets that a seed stands for (RFC 8032, section 5.1.5). */
export interface ExpandedSeed {
  readonly scalar: Bytes;
  /** Hashed with a message to give its nonce. */
  readonly prefix: Bytes;
}

export function expandSeed(seed: Bytes): ExpandedSeed {
  const digest = sha512(seed);
  const expanded = { scalar: clampInPlace(digest.slice(0, SIZE)), prefix: digest.slice(SIZE) };
  digest.fill(0);
  return expanded;
}
