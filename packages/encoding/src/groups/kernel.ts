import type { Alphabet } from '../alphabet.js';

/** How far a decoder has come in its text and in its output. */
export interface Cursor {
  read: number;
  written: number;
}

/** The bulk work on whole groups of one digit width, high bits first. */
export interface Kernel {
  /** Encodes the whole groups from `start` to `end`, writing from `offset` on. */
  encode(alphabet: Alphabet, bytes: Uint8Array, start: number, end: number, text: Uint8Array, offset: number): void;
  /** Decodes whole groups for as long as it easily can, and moves `cursor` past them. */
  decode(alphabet: Alphabet, text: Uint8Array, end: number, bytes: Uint8Array, cursor: Cursor): void;
}
