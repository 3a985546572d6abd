import type { Bytes } from '../interfaces.js';
import { utf8 } from './utf8.js';
import { BaseHasher } from './hasher.js';
import { forEachSlice, nativeEngine, type EngineLoader } from './loading.js';

/** The part of Node's `Hash` class that is used. */
export interface NodeHash {
  update(bytes: Uint8Array): NodeHash;
  copy(): NodeHash;
  digest(encoding: 'latin1'): string;
}

interface NodeCrypto {
  createHash(name: string): NodeHash;
  hash?(name: string, bytes: Uint8Array, encoding: 'latin1'): string;
}

/** One hash in `node:crypto`. */
export interface NativeHash {
  create(): NodeHash;
  digest(bytes: Uint8Array): Bytes;
}

/** Beyond this, sparing the `Hash` object gains nothing. */
const LONGEST_ONE_CALL = 2 ** 20;

/** Node makes a string several times faster than a `Buffer`, which would have to be copied too. */
function fromLatin1(text: string): Bytes {
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

function feed(hash: NodeHash, bytes: Uint8Array): NodeHash {
  forEachSlice(bytes, (slice) => hash.update(slice));
  return hash;
}

/** Defines the `native` engine of the hash that OpenSSL calls `name`, whose digest of `abc` opens with `knownWord`. */
export function nativeHash(name: string, knownWord: number): EngineLoader<NativeHash> {
  return nativeEngine<NodeCrypto, NativeHash>({
    module: 'node:crypto',
    bind: (crypto) => ({
      create: () => crypto.createHash(name),
      digest: (bytes) =>
        fromLatin1(
          crypto.hash && bytes.length <= LONGEST_ONE_CALL
            ? crypto.hash(name, bytes, 'latin1')
            : feed(crypto.createHash(name), bytes).digest('latin1'),
        ),
    }),
    probe(hash) {
      const abc = utf8('abc');
      const digests = [hash.digest(abc), fromLatin1(hash.create().update(abc).copy().digest('latin1'))];
      return digests.every((digest) => new DataView(digest.buffer).getUint32(0) === knownWord);
    },
  });
}

/** Pieces are gathered up to this size, since each native call costs as much as hashing it. */
const HELD_SIZE = 256;

/** A hasher on `node:crypto`. A message that turns out short never reaches it, and goes to `digestShort`. */
export class NativeHasher extends BaseHasher {
  readonly provider = 'native';
  readonly #native: NativeHash;
  readonly #digestSize: number;
  readonly #digestShort: (bytes: Uint8Array) => Bytes;
  #hash: NodeHash | undefined;
  #held: Uint8Array | undefined;
  #heldLength = 0;

  constructor(native: NativeHash, digestSize: number, digestShort: (bytes: Uint8Array) => Bytes) {
    super(digestSize);
    this.#native = native;
    this.#digestSize = digestSize;
    this.#digestShort = digestShort;
  }

  clone(): NativeHasher {
    const copy = new NativeHasher(this.#native, this.#digestSize, this.#digestShort);
    copy.#hash = this.#hash?.copy();
    copy.#held = this.#held?.slice();
    copy.#heldLength = this.#heldLength;
    return copy;
  }

  reset(): this {
    this.#hash = undefined;
    this.#dropHeld();
    return this;
  }

  protected absorb(bytes: Uint8Array): void {
    if (bytes.length > HELD_SIZE - this.#heldLength) return void feed(this.#flush(), bytes);
    (this.#held ??= new Uint8Array(HELD_SIZE)).set(bytes, this.#heldLength);
    this.#heldLength += bytes.length;
  }

  protected finish(): Bytes {
    const digest = this.#hash ? fromLatin1(this.#flush().digest('latin1')) : this.#digestShort(this.#heldBytes());
    this.reset();
    return digest;
  }

  #heldBytes(): Uint8Array {
    return this.#held?.subarray(0, this.#heldLength) ?? new Uint8Array(0);
  }

  #flush(): NodeHash {
    const hash = (this.#hash ??= this.#native.create());
    if (this.#heldLength > 0) hash.update(this.#heldBytes());
    this.#dropHeld();
    return hash;
  }

  #dropHeld(): void {
    if (this.#heldLength > 0) this.#held?.fill(0);
    this.#heldLength = 0;
  }
}
