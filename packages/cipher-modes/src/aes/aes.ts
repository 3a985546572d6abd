import type { BytesLike } from '@x/types';
import { checkChoice, fallToJs, refuseSurplus } from '@x/types/engine';
import { BuiltInCipher, type BlockCipherInfo, type KeyedCipher } from '../core/cipher.js';
import { BLOCK_CIPHER_ADVICE } from '../core/foreign-names.js';
import type { Core, Direction, Kernel, NativeCipher, NativeMode, Operation, Stream } from '../core/kernel.js';
import { copyKey, keySizes } from '../core/key-sizes.js';
import { nativeStream } from '../core/stream.js';
import { jsAes } from './js.js';
import { nativeAes, nativeAesLoader, type NativeAes } from './native.js';
import { wasmAes } from './wasm.js';

/** The type of `aes`. */
export interface Aes extends BlockCipherInfo {
  /** `key` has 16, 24 or 32 bytes, and is copied. */
  (key: BytesLike): KeyedCipher;
}

/** Under these lengths, wasm finishes before the runtime has set up its cipher. Serial modes are slower in wasm. */
const NATIVE_FROM: Record<NativeMode, number> = {
  ecb: 512,
  ctr: 512,
  gcm: 384,
  unusualGcm: 384,
  cbc: 192,
  cfb: 128,
  ofb: 128,
  cfb8: 8,
};

/** Serves the modes that the runtime lacks when there is no wasm, which is slow but keeps to the runtime's AES. */
function nativeKernel(open: NativeAes, key: Uint8Array): Kernel {
  const blockwise = (direction: Direction): Operation => {
    let stream: Stream | undefined;
    return (input, output) => (stream ??= nativeStream(open(direction, key)))(input, output);
  };
  return { provider: 'native', encrypt: blockwise('encrypt'), decrypt: blockwise('decrypt') };
}

/** Expands the key for an engine when that engine is first used. */
class AesCore implements Core {
  readonly algorithm = 'AES';
  readonly blockSize = 16;
  readonly #key: Uint8Array;
  #wasm: Kernel | undefined;
  #native: Kernel | undefined;
  #js: Kernel | undefined;
  #hasOpenedNative = false;

  constructor(key: Uint8Array) {
    this.#key = key;
  }

  kernel(): Kernel {
    const wasm = wasmAes();
    if (wasm) return (this.#wasm ??= wasm(this.#key));
    const native = nativeAes('ecb', this.#key.length);
    if (native) return (this.#native ??= nativeKernel(native, this.#key));
    const expand = fallToJs('AES', [wasmAes, nativeAesLoader('ecb', this.#key.length)], jsAes);
    return (this.#js ??= expand(this.#key));
  }

  prefersNative(mode: NativeMode, length: number): boolean {
    // The short last record of a long message would not repay a second key schedule, let alone compiling the module.
    const isWasmCold = this.#hasOpenedNative && !this.#wasm;
    return (length >= NATIVE_FROM[mode] || isWasmCold || !wasmAes()) && nativeAes(mode, this.#key.length) !== undefined;
  }

  openNative(mode: NativeMode, direction: Direction, iv?: Uint8Array, tagLength?: number): NativeCipher | undefined {
    this.#hasOpenedNative = true;
    try {
      return nativeAes(mode, this.#key.length)?.(direction, this.#key, iv, tagLength);
    } catch {
      // Some runtimes take only the usual lengths of nonce and tag. The kernel takes them all.
      return undefined;
    }
  }
}

function defineAes(): Aes {
  const sizes = keySizes('AES', 16, 32, 8);
  const defaultRounds = (keySize = sizes.defaultKeySize): number =>
    checkChoice(keySize, 'keySize', [16, 24, 32]) / 4 + 6;
  function create(key: BytesLike): KeyedCipher {
    if (arguments.length > 1) refuseSurplus(arguments, 1, BLOCK_CIPHER_ADVICE);
    const copy = copyKey(key, sizes);
    return new BuiltInCipher(new AesCore(copy), copy.length, defaultRounds(copy.length));
  }
  return Object.assign(create, sizes, { blockSize: 16, minRounds: 10, maxRounds: 14, defaultRounds });
}

/**
 * AES (FIPS 197). Give the result to a mode: `gcm`, unless a format calls for another.
 * The `js` engine looks up tables by secret bytes; the `wasm` engine does not.
 *
 * @example
 * const sealed = gcm(aes(key), nonce).encrypt('attack at dawn');
 */
export const aes: Aes = /* @__PURE__ */ defineAes();
