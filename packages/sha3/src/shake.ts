import { CryptoError, type Bytes, type Engine, type Message } from '@x/types';
import { asMessage, checkInteger, checkPiece, fallToJs, refuseSurplus, refuseSurplusUpdate } from '@x/types/engine';
import { STATE_SIZE } from './constants.js';
import { js, wasm } from './engines.js';
import type { Keccak } from './keccak.js';
import { Sponge } from './sponge.js';

/** An extendable-output function: a hash whose output is as long as the caller asks. */
export interface Xof {
  /** Returns the first `length` bytes of output. A shorter output is the start of a longer one. */
  (data: Message, length: number): Bytes;
  /** The standard name, such as `SHAKE256`. */
  readonly algorithm: string;
  /** In bytes. */
  readonly blockSize: number;
  create(): XofReader;
}

/** Takes a message in pieces, and then gives its output in pieces. */
export interface XofReader {
  /** The engine that does the work. It is never `native`, which cannot go on reading. */
  readonly provider: Engine;
  /** Appends to the message. After the first `read` this is `INVALID_STATE`. */
  update(data: Message): this;
  /** Returns the next `length` bytes of output. */
  read(length: number): Bytes;
  /** Returns an independent reader in the same state. */
  clone(): XofReader;
  /** Forgets the message and what has been read. */
  reset(): this;
}

const SHAKE_SUFFIX = 0x1f;
const FOREIGN_OPTIONS = 'length dkLen outputLength key personalization customization functionName encoding';
const NO_KEY = 'SHAKE takes no key or customization';

function checkLength(length: number): number {
  return checkInteger(length, 'length, the number of bytes to return,');
}

function refuseSurplusOfCall(given: ArrayLike<unknown>): void {
  if (Array.isArray(given[2])) {
    const advice = 'map passes its index as the length, so write list.map((data) => shake256(data, length))';
    throw new CryptoError('INVALID_ARGUMENT', `argument 3 is one too many; ${advice}`);
  }
  refuseSurplus(given, 2, `get text with hex.encode; ${NO_KEY}`, FOREIGN_OPTIONS);
}

class ShakeReader implements XofReader {
  readonly provider: Engine;
  readonly #sponge: Sponge;
  #followsHalf = false;

  constructor(sponge: Sponge) {
    this.provider = sponge.keccak.provider;
    this.#sponge = sponge;
  }

  update(data: Message): this {
    if (arguments.length > 1) refuseSurplusUpdate(arguments);
    if (this.#sponge.isSqueezing) {
      throw new CryptoError(
        'INVALID_STATE',
        'update cannot follow read; read from a clone(), or start again with reset()',
      );
    }
    const bytes = asMessage(data, 'data');
    this.#followsHalf = checkPiece(data, this.#followsHalf);
    this.#sponge.absorb(bytes);
    return this;
  }

  read(length: number): Bytes {
    refuseSurplus(arguments, 1, 'read returns bytes: get text with hex.encode');
    return this.#sponge.squeeze(checkLength(length));
  }

  clone(): ShakeReader {
    const copy = new ShakeReader(this.#sponge.clone());
    copy.#followsHalf = this.#followsHalf;
    return copy;
  }

  reset(): this {
    this.#sponge.reset();
    this.#followsHalf = false;
    return this;
  }
}

function defineShake(strength: 128 | 256): Xof {
  const algorithm = `SHAKE${strength}`;
  const shape = { rate: STATE_SIZE - strength / 4, suffix: SHAKE_SUFFIX };
  const keccak = (): Keccak => wasm() ?? fallToJs(algorithm, [wasm], js)();

  function shake(data: Message, length: number): Bytes {
    const message = asMessage(data, 'data');
    checkLength(length);
    if (arguments.length > 2) refuseSurplusOfCall(arguments);
    return keccak().hash(shape, message, length);
  }

  function create(): XofReader {
    const advice = `give data to update and the length to read; ${NO_KEY}`;
    refuseSurplus(arguments, 0, advice, FOREIGN_OPTIONS);
    return new ShakeReader(new Sponge(keccak(), shape));
  }

  return Object.assign(shake, { algorithm, blockSize: shape.rate, create });
}

/** SHAKE128 (FIPS 202). It takes 32 bytes of output to resist collisions at its full strength. */
export const shake128: Xof = /* @__PURE__ */ defineShake(128);

/**
 * SHAKE256 (FIPS 202). It takes 64 bytes of output to resist collisions at its full strength.
 *
 * @example
 * const bytes = shake256('abc', 64);
 */
export const shake256: Xof = /* @__PURE__ */ defineShake(256);
