// "Salted__", eight bytes of salt, and then the ciphertext. The key and the IV come from the password and the salt.
import { aes, cbc, ctr } from '@x/cipher-modes';
import { base64, decodeText } from '@x/encoding';
import { pbkdf2Async } from '@x/shalg-hash';
import { md5, sha1 } from '@x/shalg-hash/legacy';
import { sha224, sha256, sha384, sha512, sha512_224, sha512_256 } from '@x/sph-sha2';
import {
  CryptoError,
  equal,
  wipe,
  type Bytes,
  type BytesLike,
  type ByteTransform,
  type Hash,
  type Message,
  type TaskOptions,
} from '@x/types';
import {
  asBytes,
  asMessage,
  checkChoice,
  checkHash,
  checkInteger,
  checkTaskOptions,
  concatAll,
  forEachPiece,
  GuardedTransform,
  namesHash,
  readOptions,
  refuseSurplus,
  TASK_OPTIONS,
  throwIfAborted,
  Turn,
  utf8,
  type OptionRules,
} from '@x/types/engine';

/** The ciphers that can be read, by OpenSSL's names. */
export type OpensslCipher = `aes-${128 | 192 | 256}-${'cbc' | 'ctr'}`;

/** How the data was written, which it does not record. Progress is the fraction of PBKDF2 that is done. */
export interface OpensslOptions extends TaskOptions {
  /** `aes-256-cbc` by default. */
  cipher?: OpensslCipher;
  /** The hash of `-md`: any `Hash`, or the name of MD5, SHA-1 or a SHA-2. SHA-256 by default; before OpenSSL 1.1.0, MD5. */
  digest?: Hash | string;
  /** The count of `-iter`, or 10,000 for `-pbkdf2` alone. Left out, the key comes from OpenSSL's old derivation. */
  iterations?: number;
}

/** The length of "Salted__" and the salt, which `opensslDecryptor` needs. */
export const OPENSSL_HEADER_SIZE = 16;

const MAGIC = 'Salted__';
const IV_SIZE = 16;
const CIPHERS: readonly OpensslCipher[] = [
  'aes-256-cbc',
  'aes-192-cbc',
  'aes-128-cbc',
  'aes-256-ctr',
  'aes-192-ctr',
  'aes-128-ctr',
];

const RULES: OptionRules = {
  takes: { cipher: 'algorithm mode', digest: 'md hash hasher', iterations: 'iter rounds' },
  lacks: {
    pbkdf2: 'write iterations instead: 10000 for -pbkdf2 alone',
    'iv salt key': 'the key and the IV come from the password; with a raw key, use cbc or ctr of @x/cipher-modes',
  },
  also: [TASK_OPTIONS],
};

function hashOf(digest: Hash | string): Hash {
  if (typeof digest !== 'string') return checkHash(digest, 'digest');
  const hashes = [md5, sha1, sha224, sha256, sha384, sha512, sha512_224, sha512_256];
  const hash = hashes.find((each) => namesHash(digest, each));
  if (hash) return hash;
  throw new CryptoError(
    'INVALID_ARGUMENT',
    `digest must be a Hash, or one of ${hashes.map((each) => each.algorithm).join(', ')}`,
  );
}

/** EVP_BytesToKey with one round: each digest is that of the one before, the password and the salt. */
function bytesToKey(hash: Hash, password: Uint8Array, salt: Uint8Array, length: number): Bytes {
  const derived = new Uint8Array(Math.ceil(length / hash.digestSize) * hash.digestSize);
  for (let offset = 0; offset < length; offset += hash.digestSize) {
    const previous = derived.subarray(Math.max(0, offset - hash.digestSize), offset);
    const digest = hash.create().update(previous).update(password).update(salt).digest();
    derived.set(digest, offset);
    wipe(digest);
  }
  return derived;
}

function hasMagic(bytes: Uint8Array): boolean {
  return equal(bytes.subarray(0, MAGIC.length), utf8(MAGIC));
}

function notSalted(): CryptoError {
  const start = `"${MAGIC}" and a salt, or in base64 with U2FsdGVkX1`;
  return new CryptoError(
    'INVALID_FORMAT',
    `the data must start with ${start}; what -nosalt or a raw key wrote does not`,
  );
}

/** In CBC, bad padding at the end is the only sign of a wrong password. */
class PaddedDecryptor extends GuardedTransform {
  readonly #transform: ByteTransform;
  #length = 0;

  constructor(transform: ByteTransform) {
    super();
    this.#transform = transform;
  }

  protected process(chunk: Uint8Array): Bytes {
    this.#length += chunk.length;
    return this.#transform.update(chunk);
  }

  protected finish(): Bytes {
    if (this.#length === 0 || this.#length % IV_SIZE !== 0) {
      throw new CryptoError(
        'INVALID_FORMAT',
        'the data is not whole blocks: it is cut short, or its cipher is not CBC',
      );
    }
    try {
      return this.#transform.final();
    } catch (error) {
      if (!(error instanceof CryptoError) || error.code !== 'INVALID_FORMAT') throw error;
      throw new CryptoError(
        'WRONG_KEY',
        'the password, cipher, digest or iterations are wrong, or the data is damaged',
      );
    }
  }
}

/**
 * The streaming form of `decryptOpenssl`, for binary data. `header` is its first `OPENSSL_HEADER_SIZE` bytes, and the
 * transform is fed the rest. Weak: nothing that it returns is authenticated.
 */
export async function opensslDecryptor(
  password: Message,
  header: BytesLike,
  options?: OpensslOptions,
): Promise<ByteTransform> {
  refuseSurplus(arguments, 3, 'the cipher, digest and iterations go in one options object');
  const checked = readOptions(options, RULES, {
    cipher: (name: unknown) => /^(aes-256-)?cbc$/i.test(String(name)),
    digest: (name: unknown) => namesHash(name, sha256),
    pbkdf2: () => options?.iterations !== undefined,
  });
  const { cipher = 'aes-256-cbc', digest = sha256, iterations } = checked;
  const { signal, onProgress } = checkTaskOptions(checked);
  const [, bits, mode] = checkChoice(cipher, 'cipher', CIPHERS).split('-');
  const hash = hashOf(digest);
  const secret = asMessage(password, 'password');
  const start = asBytes(header, 'header');
  if (start.length > OPENSSL_HEADER_SIZE) {
    throw new CryptoError(
      'INVALID_ARGUMENT',
      `header must be the first ${OPENSSL_HEADER_SIZE} bytes; received ${start.length}`,
    );
  }
  if (start.length < OPENSSL_HEADER_SIZE || !hasMagic(start)) throw notSalted();
  throwIfAborted(signal);
  const salt = start.subarray(MAGIC.length);
  const keySize = Number(bits) / 8;
  const length = keySize + IV_SIZE;
  const derived =
    iterations === undefined
      ? bytesToKey(hash, secret, salt, length)
      : await pbkdf2Async(hash, secret, salt, {
          iterations: checkInteger(iterations, 'iterations', 1),
          length,
          signal,
          onProgress,
        });
  const [blockCipher, iv] = [aes(derived.subarray(0, keySize)), derived.slice(keySize, length)];
  wipe(derived);
  return mode === 'cbc' ? new PaddedDecryptor(cbc(blockCipher, iv).decryptor()) : ctr(blockCipher, iv).decryptor();
}

/** A URL's query turns each + of base64 into a space. A shell or YAML does the same to the ends of its lines. */
function restorePluses(text: string): string {
  const line = text.trim();
  if (/[\r\n+]/.test(line)) return line;
  const words = line.split(' ');
  const last = words.pop() as string;
  const wereLines = [64, 76].some((width) => words.every(({ length }) => length === width));
  if (words.length > 0 && wereLines && last.length % 4 === 0) return line;
  // Both programs pad their base64, so spaces that complete its last group of four were digits too.
  const missing = -line.length & 3;
  const whole = text.trimStart().slice(0, line.length + missing);
  return (line.endsWith('=') ? line : whole).replace(/ /g, '+');
}

/** Returns a copy of the binary form. */
function binaryOf(data: Message): Bytes {
  const bytes = typeof data === 'string' ? undefined : asBytes(data, 'data');
  if (bytes && hasMagic(bytes)) return concatAll([bytes]);
  const text = bytes ? decodeText(bytes, { replaceInvalid: true }) : (data as string);
  if (!text.trimStart().startsWith('U2FsdGVkX1')) throw notSalted();
  return base64.decode(restorePluses(text));
}

/**
 * Decrypts what `openssl enc` wrote under a password, binary or in base64. The data does not record its options, so give
 * those that wrote it. Weak: altered data goes unnoticed, and a wrong password or option may give garbage and no error.
 *
 * @example
 * // openssl enc -aes-256-cbc -pbkdf2
 * const plaintext = await decryptOpenssl(password, data, { iterations: 10_000 });
 */
export async function decryptOpenssl(password: Message, data: Message, options?: OpensslOptions): Promise<Bytes> {
  refuseSurplus(arguments, 3, 'the cipher, digest and iterations go in one options object');
  const binary = binaryOf(data);
  const transform = await opensslDecryptor(password, binary.subarray(0, OPENSSL_HEADER_SIZE), options);
  const outputs: Bytes[] = [];
  try {
    await forEachPiece(binary.subarray(OPENSSL_HEADER_SIZE), new Turn(), (piece) => {
      throwIfAborted(options?.signal);
      outputs.push(transform.update(piece));
    });
    outputs.push(transform.final());
    return concatAll(outputs);
  } finally {
    for (const output of outputs) wipe(output);
  }
}

/**
 * Decrypts the text of crypto-js's `AES.encrypt(message, password).toString()`. Weak: altered data goes unnoticed, and
 * about one wrong password in 256 gives garbage and no error.
 *
 * @example
 * const text = new TextDecoder().decode(await decryptCryptoJs(password, 'U2FsdGVkX1…'));
 */
export async function decryptCryptoJs(password: Message, text: Message): Promise<Bytes> {
  const advice = "for other settings than crypto-js's own, use decryptOpenssl with digest: 'md5'";
  refuseSurplus(arguments, 2, advice, 'mode padding iv hasher kdf format cipher digest iterations signal onProgress');
  return decryptOpenssl(password, text, { digest: md5 });
}
