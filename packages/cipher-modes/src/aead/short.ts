// A short message in wasm costs mostly its calls and objects. Here it takes one call for the keystream, and one for the MAC.
import { equal, type Bytes } from '@x/types';

/** The most that a short message holds, associated data included. */
export const MAX_SHORT_LENGTH = 2048;

/** How one scheme treats a short message. */
export interface ShortMessage {
  /** The keystream's block. The first goes to the MAC, and the text takes the others. */
  readonly blockSize: number;
  /** XORs whole blocks with the keystream, from its start. */
  xorKeystream(blocks: Uint8Array): void;
  /** Writes the two lengths, in bytes, at `offset`. */
  writeLengths(target: Uint8Array, offset: number, aadLength: number, textLength: number): void;
  /** Returns the tag of `blocks`. `keystream` starts with the first block. */
  tag(keystream: Uint8Array, blocks: Uint8Array): Uint8Array;
}

type Scratch = Record<'text' | 'authenticated' | 'received', Uint8Array>;

/** Zero between calls, but for the ciphertext in `received`. Only built-in ciphers run while it is in use, so uses do not nest. */
let scratch: Scratch | undefined;

function scratchSpace(): Scratch {
  return (scratch ??= {
    text: new Uint8Array(MAX_SHORT_LENGTH + 128),
    authenticated: new Uint8Array(MAX_SHORT_LENGTH + 64),
    received: new Uint8Array(MAX_SHORT_LENGTH),
  });
}

const roundUp = (length: number, size: number): number => (length + size - 1) & -size;

function withScratch<T>(
  message: ShortMessage,
  input: Uint8Array,
  aad: Uint8Array | undefined,
  finish: (output: Uint8Array, authenticate: (ciphertext: Uint8Array) => Uint8Array) => T,
): T {
  const { text, authenticated } = scratchSpace();
  const { blockSize } = message;
  const { length } = input;
  const textEnd = blockSize + roundUp(length, blockSize);
  const aadEnd = roundUp(aad?.length ?? 0, 16);
  const lengthsStart = aadEnd + roundUp(length, 16);
  try {
    text.set(input, blockSize);
    message.xorKeystream(text.subarray(0, textEnd));
    return finish(text.subarray(blockSize, blockSize + length), (ciphertext) => {
      if (aad) authenticated.set(aad);
      authenticated.set(ciphertext, aadEnd);
      message.writeLengths(authenticated, lengthsStart, aad?.length ?? 0, length);
      return message.tag(text, authenticated.subarray(0, lengthsStart + 16));
    });
  } finally {
    text.fill(0, 0, textEnd);
    authenticated.fill(0, 0, lengthsStart + 16);
  }
}

/** Returns ciphertext ‖ tag. */
export function sealShort(message: ShortMessage, plaintext: Uint8Array, aad: Uint8Array | undefined): Bytes {
  const { length } = plaintext;
  return withScratch(message, plaintext, aad, (ciphertext, authenticate) => {
    const tag = authenticate(ciphertext);
    const sealed = new Uint8Array(length + tag.length);
    sealed.set(ciphertext);
    sealed.set(tag, length);
    return sealed;
  });
}

/** Returns the plaintext of `length` bytes, unless the tag after them is wrong. */
export function openShort(
  message: ShortMessage,
  sealed: Uint8Array,
  length: number,
  aad: Uint8Array | undefined,
): Bytes | undefined {
  // It is read twice, and another thread may share `sealed`. Asking a short array for its buffer costs more than this.
  const ciphertext = scratchSpace().received.subarray(0, length);
  ciphertext.set(sealed.subarray(0, length));
  return withScratch(message, ciphertext, aad, (plaintext, authenticate) =>
    equal(authenticate(ciphertext), sealed.subarray(length)) ? new Uint8Array(plaintext) : undefined,
  );
}
