import { equal } from '../bytes.js';
import { CryptoError } from '../errors.js';
import type { Bytes, BytesLike, Engine, Hasher, Message } from '../interfaces.js';
import { asBytes, asMessage, checkInteger } from './arguments.js';
import { refuseSurplus, refuseSurplusUpdate } from './misuse.js';
import { checkPiece } from './utf8.js';

/** RFC 2104, section 5: a shorter tag can be guessed. */
const SHORTEST_TAG = 10;

/** What every `Hasher` shares: argument checks, truncation and verification. A refused call changes nothing. */
export abstract class BaseHasher implements Hasher {
  abstract readonly provider: Engine;
  readonly #digestSize: number;
  #followsHalf = false;

  constructor(digestSize: number) {
    this.#digestSize = digestSize;
  }

  /** Takes the next bytes, which it must not keep. */
  protected abstract absorb(bytes: Uint8Array): void;

  /** Returns the whole digest in fresh bytes, and restarts. */
  protected abstract finish(): Bytes;

  abstract clone(): Hasher;

  abstract reset(): this;

  update(data: Message): this {
    if (arguments.length > 1) refuseSurplusUpdate(arguments);
    const bytes = asMessage(data, 'data');
    this.#followsHalf = checkPiece(data, this.#followsHalf);
    this.absorb(bytes);
    return this;
  }

  digest(length?: number): Bytes {
    this.#followsHalf = false;
    if (length === undefined) return this.finish();
    if (typeof length === 'string') {
      throw new CryptoError('INVALID_ARGUMENT', 'length must be a number; for text, write hex.encode(hasher.digest())');
    }
    checkInteger(length, 'length', 0, this.#digestSize);
    const whole = this.finish();
    // Not `slice`: a Buffer's is a view, which the wipe would turn into a tag of zeros.
    const truncated = new Uint8Array(length);
    for (let i = 0; i < length; i++) truncated[i] = whole[i];
    whole.fill(0);
    return truncated;
  }

  verify(expected: BytesLike, length?: number): boolean {
    refuseSurplus(arguments, 2, 'give the message to update');
    const claimed = asBytes(expected, 'expected');
    if (length !== undefined) checkInteger(length, 'length', SHORTEST_TAG, this.#digestSize);
    const actual = this.digest(length);
    const matches = equal(actual, claimed);
    actual.fill(0);
    return matches;
  }
}
