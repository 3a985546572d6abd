import { CryptoError, type Aead, type Bytes, type BytesLike, type Engine, type Message } from '@x/types';
import { asBytes, asMessage, freeNow, refuseSurplus, type OptionRules } from '@x/types/engine';
import { AAD_NAMES } from '../core/foreign-names.js';
import { asAad, type AeadScheme } from './scheme.js';

/** The options of a mode pass the type check where an `Aead` is made, and would go unused. */
export const KEYED_RULES: OptionRules = {
  lacks: {
    [AAD_NAMES]: 'associated data must be an argument of each call. What was encrypted without it opens without it',
  },
};

const TAG_ADVICE = 'the last argument is the associated data, and the tag is the end of the ciphertext';

function asTarget(target: BytesLike, length: number): Uint8Array {
  const bytes = asBytes(target, 'target');
  if (bytes.length >= length) return bytes;
  throw new CryptoError('INVALID_ARGUMENT', `target must have room for ${length} bytes; it has ${bytes.length}`);
}

/** A scheme with the nonce as an argument of each call. */
export class KeyedAead implements Aead {
  readonly #scheme: AeadScheme;

  constructor(scheme: AeadScheme) {
    this.#scheme = scheme;
  }

  get provider(): Engine {
    return this.#scheme.provider();
  }

  get tagLength(): number {
    return this.#scheme.tagLength;
  }

  encrypt(nonce: BytesLike, plaintext: Message, aad?: Message): Bytes {
    if (arguments.length > 3) refuseSurplus(arguments, 3, 'to write into a buffer, use encryptInto');
    return this.#scheme.seal(this.#scheme.asNonce(nonce), asMessage(plaintext, 'plaintext'), asAad(aad));
  }

  decrypt(nonce: BytesLike, ciphertext: BytesLike, aad?: Message): Bytes {
    if (arguments.length > 3) refuseSurplus(arguments, 3, TAG_ADVICE);
    return this.#scheme.open(this.#scheme.asNonce(nonce), asBytes(ciphertext, 'ciphertext'), asAad(aad));
  }

  encryptInto(target: BytesLike, nonce: BytesLike, plaintext: Message, aad?: Message): number {
    if (arguments.length > 4) refuseSurplus(arguments, 4, TAG_ADVICE);
    const scheme = this.#scheme;
    const input = asMessage(plaintext, 'plaintext');
    const { length } = input;
    scheme.checkLength(length);
    const output = asTarget(target, length + scheme.tagLength);
    const message = scheme.start('encrypt', scheme.asNonce(nonce), asAad(aad), length);
    // Native output is a fresh array anyway. Otherwise, reading the input whole first is what lets the target overlap it.
    const isApart = output.buffer !== input.buffer && output.buffer instanceof ArrayBuffer;
    if (isApart && message.provider !== 'native') {
      message.stream(input, output.subarray(0, length));
    } else {
      const ciphertext = message.stream(input);
      output.set(ciphertext);
      freeNow(ciphertext);
    }
    output.set(message.tag(), length);
    return length + scheme.tagLength;
  }

  decryptInto(target: BytesLike, nonce: BytesLike, ciphertext: BytesLike, aad?: Message): number {
    if (arguments.length > 4) refuseSurplus(arguments, 4, TAG_ADVICE);
    const input = asBytes(ciphertext, 'ciphertext');
    const output = asTarget(target, input.length - this.tagLength);
    const plaintext = this.#scheme.open(this.#scheme.asNonce(nonce), input, asAad(aad));
    output.set(plaintext);
    // The caller can wipe `target`, but could never reach this copy.
    const { length } = plaintext.fill(0);
    freeNow(plaintext);
    return length;
  }
}
