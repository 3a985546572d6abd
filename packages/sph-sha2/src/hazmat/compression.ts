import { CryptoError, type Hash } from '@x/types';
import { blockAlgorithmOf, describeType, type BlockAlgorithm, type Compression } from '@x/types/engine';
import { compression256, sha224, sha256 } from '../sha256.js';
import { compression512, sha384, sha512, sha512_224, sha512_256 } from '../sha512.js';

const STATE_WORDS = 8;
const BLOCK_WORDS = 16;

/** How the words of one half of SHA-2 look in memory. */
interface WordFormat<Word, Words> {
  readonly size: number;
  readonly description: string;
  isWord(value: unknown): boolean;
  write(bytes: DataView, offset: number, word: Word): void;
  readState(bytes: DataView): Words;
}

const WORDS_32: WordFormat<number, Uint32Array<ArrayBuffer>> = {
  size: 4,
  description: 'integers from 0 to 2^32 - 1',
  isWord: (value) => typeof value === 'number' && value >>> 0 === value,
  write: (bytes, offset, word) => bytes.setUint32(offset, word),
  readState: (bytes) => Uint32Array.from({ length: STATE_WORDS }, (_, i) => bytes.getUint32(4 * i)),
};

const WORDS_64: WordFormat<bigint, BigUint64Array<ArrayBuffer>> = {
  size: 8,
  description: 'bigints from 0 to 2^64 - 1',
  isWord: (value) => typeof value === 'bigint' && BigInt.asUintN(64, value) === value,
  write: (bytes, offset, word) => bytes.setBigUint64(offset, word),
  readState: (bytes) => BigUint64Array.from({ length: STATE_WORDS }, (_, i) => bytes.getBigUint64(8 * i)),
};

function toBytes<Word>(
  format: WordFormat<Word, unknown>,
  words: ArrayLike<Word>,
  name: string,
  count: number,
): Uint8Array {
  const refusal = (fault: string): CryptoError =>
    new CryptoError('INVALID_ARGUMENT', `${name} must be ${count} ${format.description}; ${fault}`);
  const isList = typeof words === 'object' && typeof words?.length === 'number';
  if (!isList || words.length !== count) throw refusal(`received ${isList ? words.length : describeType(words)}`);
  const bytes = new DataView(new ArrayBuffer(count * format.size));
  for (let i = 0; i < count; i++) {
    if (!format.isWord(words[i])) throw refusal(`${name}[${i}] is not one`);
    format.write(bytes, i * format.size, words[i]);
  }
  return new Uint8Array(bytes.buffer);
}

function compress<Word, Words>(
  compression: Compression,
  format: WordFormat<Word, Words>,
  state: ArrayLike<Word>,
  block: ArrayLike<Word>,
): Words {
  const stateBytes = toBytes(format, state, 'state', STATE_WORDS);
  const blockBytes = toBytes(format, block, 'block', BLOCK_WORDS);
  compression.portable().begin(stateBytes).absorb(blockBytes).suspend(stateBytes);
  return format.readState(new DataView(stateBytes.buffer));
}

function initialStateOf<Words>(hash: Hash, format: WordFormat<never, Words>): Words {
  const { initialState } = blockAlgorithmOf(hash) as BlockAlgorithm;
  return format.readState(new DataView(initialState.buffer));
}

/**
 * The compression function of SHA-224 and SHA-256: returns the 8 words that follow `state` after the 16 of `block`.
 * Words are numbers, as after big-endian decoding.
 */
export function sha256Compress(state: ArrayLike<number>, block: ArrayLike<number>): Uint32Array<ArrayBuffer> {
  return compress(compression256, WORDS_32, state, block);
}

/** As `sha256Compress`, for SHA-384, SHA-512 and SHA-512/t, whose words have 64 bits. */
export function sha512Compress(state: ArrayLike<bigint>, block: ArrayLike<bigint>): BigUint64Array<ArrayBuffer> {
  return compress(compression512, WORDS_64, state, block);
}

/** Returns the 8 words from which SHA-224 starts. */
export function sha224InitialState(): Uint32Array<ArrayBuffer> {
  return initialStateOf(sha224, WORDS_32);
}

/** Returns the 8 words from which SHA-256 starts. */
export function sha256InitialState(): Uint32Array<ArrayBuffer> {
  return initialStateOf(sha256, WORDS_32);
}

/** Returns the 8 words from which SHA-384 starts. */
export function sha384InitialState(): BigUint64Array<ArrayBuffer> {
  return initialStateOf(sha384, WORDS_64);
}

/** Returns the 8 words from which SHA-512 starts. */
export function sha512InitialState(): BigUint64Array<ArrayBuffer> {
  return initialStateOf(sha512, WORDS_64);
}

/** Returns the 8 words from which SHA-512/224 starts. */
export function sha512_224InitialState(): BigUint64Array<ArrayBuffer> {
  return initialStateOf(sha512_224, WORDS_64);
}

/** Returns the 8 words from which SHA-512/256 starts. */
export function sha512_256InitialState(): BigUint64Array<ArrayBuffer> {
  return initialStateOf(sha512_256, WORDS_64);
}
