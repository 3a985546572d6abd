// The format is described in docs/formats/hash-state.md.
import { readUint32BE, writeUint32BE } from '../../byte-order.js';
import { concatAll, equal } from '../../bytes.js';
import { CryptoError } from '../../errors.js';
import type { Bytes } from '../../interfaces.js';
import { utf8 } from '../utf8.js';
import type { BlockAlgorithm } from './algorithm.js';

/** A message in progress. */
export interface OpenState {
  /** The bytes so far. */
  length: number;
  /** The chaining words after the last whole block. */
  readonly state: Uint8Array;
  /** The unfinished block, filled up with zeros. */
  readonly pending: Uint8Array;
}

const MAGIC = 'xhash';
const VERSION = 1;
const NAME_OFFSET = MAGIC.length + 2;
const LENGTH_SIZE = 8;
const CHECK_SIZE = 8;

function checkValue(algorithm: BlockAlgorithm, body: Uint8Array): Uint8Array {
  return algorithm.digest(body).subarray(0, CHECK_SIZE);
}

/** Writes a message in progress as a saved state. */
export function saveState(algorithm: BlockAlgorithm, { length, state, pending }: OpenState): Bytes {
  const lengthField = new Uint8Array(LENGTH_SIZE);
  writeUint32BE(lengthField, 0, Math.floor(length / 2 ** 32));
  writeUint32BE(lengthField, 4, length);
  const body = concatAll([
    utf8(MAGIC),
    Uint8Array.of(VERSION, algorithm.name.length),
    utf8(algorithm.name),
    lengthField,
    state,
    pending.subarray(0, length % pending.length),
  ]);
  const saved = concatAll([body, checkValue(algorithm, body)]);
  body.fill(0);
  return saved;
}

function refusal(algorithm: BlockAlgorithm, fault: string): CryptoError {
  return new CryptoError('INVALID_FORMAT', `saved must be a ${algorithm.name} state from context.save(); ${fault}`);
}

/** Checks the magic, the version and the name, and returns where they end. */
function readHeader(algorithm: BlockAlgorithm, saved: Uint8Array): number {
  const textAt = (start: number, end: number): string => String.fromCharCode(...saved.subarray(start, end));
  if (saved.length < NAME_OFFSET || textAt(0, MAGIC.length) !== MAGIC) throw refusal(algorithm, 'it is not a state');
  const version = saved[MAGIC.length];
  if (version !== VERSION) {
    throw new CryptoError('UNSUPPORTED', `saved must be a state of version ${VERSION}; received version ${version}`);
  }
  const end = NAME_OFFSET + saved[NAME_OFFSET - 1];
  const name = textAt(NAME_OFFSET, end);
  if (name === algorithm.name) return end;
  // A damaged name could run on into the state, which may be secret.
  const isName = end < saved.length && /^[A-Z]{3,6}-[\d/]{1,7}$/.test(name);
  throw refusal(algorithm, isName ? `it is a ${name} state` : 'it is damaged');
}

/** Reads what `saveState` wrote, and refuses anything else. */
export function restoreState(algorithm: BlockAlgorithm, saved: Uint8Array): OpenState {
  const { blockSize, stateSize } = algorithm.compression;
  const lengthOffset = readHeader(algorithm, saved);
  const stateOffset = lengthOffset + LENGTH_SIZE;
  const pendingOffset = stateOffset + stateSize;
  const checkOffset = saved.length - CHECK_SIZE;
  const isWhole =
    checkOffset >= pendingOffset &&
    checkOffset - pendingOffset === saved[stateOffset - 1] % blockSize &&
    equal(saved.subarray(checkOffset), checkValue(algorithm, saved.subarray(0, checkOffset)));
  if (!isWhole) throw refusal(algorithm, 'it is damaged');
  const length = checkMessageLength(
    readUint32BE(saved, lengthOffset) * 2 ** 32 + readUint32BE(saved, lengthOffset + 4),
  );
  const pending = new Uint8Array(blockSize);
  pending.set(saved.subarray(pendingOffset, checkOffset));
  return { length, state: new Uint8Array(saved.subarray(stateOffset, pendingOffset)), pending };
}

/** Returns `length` if a number holds it exactly. */
export function checkMessageLength(length: number): number {
  if (length <= Number.MAX_SAFE_INTEGER) return length;
  throw new CryptoError('LIMIT_EXCEEDED', 'a message must be shorter than 2^53 bytes');
}
