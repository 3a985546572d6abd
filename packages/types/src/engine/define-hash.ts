import type { Bytes, Hash, Hasher, Message } from '../interfaces.js';
import { asMessage } from './arguments.js';
import { fallToJs, type EngineLoader } from './loading.js';
import { refuseSurplus, refuseSurplusLength } from './misuse.js';
import { NativeHasher, nativeHash } from './native-hash.js';

/** One way to compute a hash. It checks no argument. */
export interface HashEngine<H extends Hasher = Hasher> {
  digest(bytes: Uint8Array): Bytes;
  create(): H;
}

/** What a `Hash` says of itself. */
export interface HashIdentity {
  /** The standard name. */
  readonly name: string;
  readonly digestSize: number;
  readonly blockSize: number;
  /** Says how to get a key or another length, to a caller who passes one as a further argument. */
  readonly advice?: string;
}

/** Describes a hash to `defineHash`. */
export interface HashSpec extends HashIdentity {
  /** OpenSSL's name, the first four bytes of the digest of `abc`, and the length from which a call pays for itself. */
  readonly native?: { readonly name: string; readonly knownWord: number; readonly from: number };
  readonly wasm: EngineLoader<HashEngine>;
  readonly js: HashEngine;
}

const FOREIGN_OPTIONS = 'key salt personalization context dkLen length outputLength encoding outputEncoding';

/** Gives `engine` the interface of a `Hash`, with its argument checks. */
export function assembleHash<H extends Hasher>(identity: HashIdentity, engine: HashEngine<H>): Hash & { create(): H } {
  const { name, digestSize, blockSize, advice = 'for a key use hmac' } = identity;
  function digest(data: Message): Bytes {
    if (arguments.length > 1) {
      const usage = `${name} takes one message and returns bytes: join pieces with create().update(a).update(b)`;
      refuseSurplus(arguments, 1, `${usage}, get text with hex.encode, and ${advice}`, FOREIGN_OPTIONS);
      // A second argument may be an index, from `Array.from`. blakejs takes a length as the third.
      refuseSurplusLength(
        (arguments as ArrayLike<unknown>)[2],
        digestSize,
        `${name} gives ${digestSize} bytes; ${advice}`,
      );
    }
    return engine.digest(asMessage(data, 'data'));
  }
  function create(): H {
    if (arguments.length > 0) refuseSurplus(arguments, 0, `give data to update, and ${advice}`, FOREIGN_OPTIONS);
    return engine.create();
  }
  return Object.assign(digest, { algorithm: name, digestSize, blockSize, create });
}

/** Makes a `Hash` that chooses among its engines, whatever its padding. */
export function defineHash(spec: HashSpec): Hash {
  const { name, digestSize, wasm, js } = spec;
  const native = spec.native ? nativeHash(spec.native.name, spec.native.knownWord) : () => undefined;
  const nativeFrom = spec.native?.from ?? Infinity;
  const portable = (): HashEngine => wasm() ?? fallToJs(name, [wasm, native], js);
  const digest = (bytes: Uint8Array): Bytes =>
    ((bytes.length < nativeFrom ? wasm() : undefined) ?? native() ?? portable()).digest(bytes);
  function create(): Hasher {
    const engine = native();
    return engine ? new NativeHasher(engine, digestSize, digest) : portable().create();
  }
  return assembleHash(spec, { digest, create });
}
