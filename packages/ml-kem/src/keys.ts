// The key objects and argument checks that ML-KEM and X-Wing share.
import { CryptoError, wipe, type Bytes, type BytesLike, type Engine } from '@x/types';
import { asBytes, checkRandom, readOptions, refuseSurplus, type OptionRules } from '@x/types/engine';
import type { Encapsulation, Kem, KemPrivateKey, KemPublicKey, RandomOptions } from './interfaces.js';

/** What a public key does, on arguments of the right length. */
export interface Encapsulator {
  readonly provider: Engine;
  readonly bytes: Uint8Array;
  encapsulate(randomness: Uint8Array): Encapsulation;
}

/** What a private key does, on arguments of the right length. */
export interface Decapsulator {
  readonly encapsulator: Encapsulator;
  decapsulate(ciphertext: Uint8Array): Bytes;
}

/** Describes a mechanism to `defineKem`. Its functions may keep the bytes that they are given. */
export interface KemSpec extends Pick<Kem, 'name' | 'seedSize' | 'publicKeySize' | 'ciphertextSize'> {
  readonly expandedKeySize?: number;
  /** The random bytes that one encapsulation takes. */
  readonly randomnessSize: number;
  decapsulator(privateKey: Uint8Array): Decapsulator;
  encapsulator(publicKey: Uint8Array): Encapsulator;
}

const BINDING_NAMES = 'context info label aad additionalData associatedData salt length dkLen';
const BINDING_ADVICE = 'pass sharedSecret through hkdf, which takes info, salt and length';
const RANDOM_NAMES = 'rng randomBytes rand';

const GENERATE_RULES: OptionRules = {
  takes: { random: RANDOM_NAMES },
  lacks: {
    'seed entropy': 'make the key of a seed with privateKey(seed)',
    'passphrase password cipher privateKeyEncoding': 'encrypt toBytes() with encryptWithPassword of @x/memcrypt',
  },
};

const ENCAPSULATE_RULES: OptionRules = {
  takes: { random: RANDOM_NAMES },
  lacks: {
    'seed eseed coins randomness entropy ikme': 'for a test vector, write { random: () => bytes }',
    'message msg plaintext data': 'encapsulate makes its own secret: encrypt under sharedSecret, or use @x/age',
    [BINDING_NAMES]: BINDING_ADVICE,
  },
};

/** Lends `use` random bytes, and wipes them afterwards. */
function withRandom<T>(options: RandomOptions, length: number, use: (bytes: Uint8Array) => T): T {
  const bytes = checkRandom(options.random)(length);
  try {
    return use(bytes);
  } finally {
    wipe(bytes);
  }
}

class PublicKey implements KemPublicKey {
  readonly type = 'public';
  readonly kem: Kem;
  readonly provider: Engine;
  readonly #encapsulator: Encapsulator;
  readonly #randomnessSize: number;

  constructor(kem: Kem, spec: KemSpec, encapsulator: Encapsulator) {
    this.kem = kem;
    this.provider = encapsulator.provider;
    this.#encapsulator = encapsulator;
    this.#randomnessSize = spec.randomnessSize;
  }

  encapsulate(options?: RandomOptions): Encapsulation {
    const advice = 'encapsulate takes no key or message: encrypt under the sharedSecret that it returns';
    refuseSurplus(arguments, 0, advice);
    const checked = readOptions(options, ENCAPSULATE_RULES);
    return withRandom(checked, this.#randomnessSize, (bytes) => this.#encapsulator.encapsulate(bytes));
  }

  toBytes(): Bytes {
    refuseSurplus(
      arguments,
      0,
      'toBytes returns raw bytes: get text with hex or base64 of @x/encoding',
      'format encoding',
    );
    return new Uint8Array(this.#encapsulator.bytes);
  }
}

class PrivateKey implements KemPrivateKey {
  readonly type = 'private';
  readonly kem: Kem;
  readonly provider: Engine;
  readonly publicKey: KemPublicKey;
  readonly #bytes: Uint8Array;
  readonly #decapsulator: Decapsulator;

  constructor(kem: Kem, spec: KemSpec, bytes: Uint8Array) {
    this.#bytes = new Uint8Array(bytes);
    this.#decapsulator = spec.decapsulator(this.#bytes);
    this.kem = kem;
    this.publicKey = new PublicKey(kem, spec, this.#decapsulator.encapsulator);
    this.provider = this.publicKey.provider;
  }

  decapsulate(ciphertext: BytesLike): Bytes {
    refuseSurplus(
      arguments,
      1,
      `decapsulate takes the ciphertext alone; for a context, ${BINDING_ADVICE}`,
      BINDING_NAMES,
    );
    const bytes = asBytes(ciphertext, 'ciphertext');
    const { name, ciphertextSize } = this.kem;
    // The copy keeps another thread from changing a shared buffer between two readings.
    if (bytes.length === ciphertextSize) return this.#decapsulator.decapsulate(new Uint8Array(bytes));
    throw new CryptoError(
      'INVALID_FORMAT',
      `ciphertext must be ${ciphertextSize} bytes for ${name}; received ${bytes.length}`,
    );
  }

  toBytes(): Bytes {
    const advice = 'toBytes returns the private key, raw and in the clear; the public one is publicKey.toBytes()';
    refuseSurplus(arguments, 0, advice, 'format encoding type passphrase password cipher expanded');
    return new Uint8Array(this.#bytes);
  }
}

/** Gives `spec` the interface of a `Kem`, with its argument checks. */
export function defineKem(spec: KemSpec): Kem {
  const { name, seedSize, expandedKeySize, publicKeySize, ciphertextSize } = spec;
  const keyAdvice = 'a key is one piece of raw bytes: decode text with hex or base64 of @x/encoding';
  const kem: Kem = {
    name,
    seedSize,
    publicKeySize,
    ciphertextSize,

    generateKey(options) {
      refuseSurplus(arguments, 0, 'make the key of a seed with privateKey(seed)');
      return withRandom(readOptions(options, GENERATE_RULES), seedSize, (seed) => new PrivateKey(kem, spec, seed));
    },

    privateKey(key) {
      const bytes = asBytes(key, 'private key', 'INVALID_KEY');
      refuseSurplus(arguments, 1, keyAdvice, 'passphrase password');
      if (bytes.length === seedSize || bytes.length === expandedKeySize) return new PrivateKey(kem, spec, bytes);
      const sizes = `a seed of ${seedSize} bytes${expandedKeySize ? ` or an expanded key of ${expandedKeySize}` : ''}`;
      throw new CryptoError('INVALID_KEY', `private key must be ${sizes} for ${name}; received ${bytes.length}`);
    },

    publicKey(key) {
      const bytes = asBytes(key, 'public key', 'INVALID_KEY');
      refuseSurplus(arguments, 1, keyAdvice);
      if (bytes.length === publicKeySize) return new PublicKey(kem, spec, spec.encapsulator(new Uint8Array(bytes)));
      throw new CryptoError(
        'INVALID_KEY',
        `public key must be ${publicKeySize} bytes for ${name}; received ${bytes.length}`,
      );
    },
  };
  return kem;
}
