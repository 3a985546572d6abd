import { derSequence, derUnsignedBytes, readDer } from '@x/encoding/der';
import { CryptoError, type Bytes } from '@x/types';
import { concatAll } from '@x/types/engine';
import { copyRange, widen, type ByteModulus } from './byte-modulus.js';
import type { SignatureFormat } from './interfaces.js';

/** r and s are from 1 to n − 1, and of n's size. */
export interface Signature {
  r: Bytes;
  s: Bytes;
}

export interface RecoverableSignature extends Signature {
  /** Describes the point R = nonce · G: bit 0 is the parity of its y, and bit 1 says that its x is r + n. */
  recoveryId: number;
}

const MAX_RECOVERY_ID = 3;
/** Ethereum writes the ids 0 and 1 as this number and the next. */
const ETHEREUM_FIRST_ID = 27;
/** The most that tags, lengths and sign bytes add to r and s. */
const MAX_DER_OVERHEAD = 9;

export function encodeSignature({ r, s, recoveryId }: RecoverableSignature, format: SignatureFormat): Bytes {
  if (format === 'der') return derSequence(derUnsignedBytes(r), derUnsignedBytes(s));
  return concatAll(format === 'raw' ? [r, s] : [r, s, Uint8Array.of(recoveryId)]);
}

function splitRaw(bytes: Uint8Array, size: number): Signature {
  return { r: copyRange(bytes, 0, size), s: copyRange(bytes, size, size) };
}

function splitDer(bytes: Uint8Array, size: number): Signature | undefined {
  if (bytes.length > 2 * size + MAX_DER_OVERHEAD) return undefined;
  try {
    const [r, s] = readDer(bytes, (der) => der.sequence((fields) => [fields.unsignedBytes(), fields.unsignedBytes()]));
    return r.length <= size && s.length <= size ? { r: widen(r, size), s: widen(s, size) } : undefined;
  } catch (error) {
    if (error instanceof CryptoError) return undefined;
    throw error;
  }
}

function inRange(order: ByteModulus, { r, s }: Signature): boolean {
  return order.holdsNonZero(r) && order.holdsNonZero(s);
}

/** Reads r ‖ s ‖ id. Anything malformed or out of range gives `undefined`. */
export function decodeRecoverable(order: ByteModulus, bytes: Uint8Array): RecoverableSignature | undefined {
  if (bytes.length !== 2 * order.size + 1) return undefined;
  const last = bytes[2 * order.size];
  const isEthereums = last === ETHEREUM_FIRST_ID || last === ETHEREUM_FIRST_ID + 1;
  const signature = { ...splitRaw(bytes, order.size), recoveryId: isEthereums ? last - ETHEREUM_FIRST_ID : last };
  return signature.recoveryId <= MAX_RECOVERY_ID && inRange(order, signature) ? signature : undefined;
}

/** Reads the one encoding that `format` allows. Anything malformed or out of range gives `undefined`. */
export function decodeSignature(
  order: ByteModulus,
  bytes: Uint8Array,
  format: SignatureFormat,
): Signature | RecoverableSignature | undefined {
  if (format === 'recoverable') return decodeRecoverable(order, bytes);
  if (format === 'raw' && bytes.length !== 2 * order.size) return undefined;
  const signature = format === 'raw' ? splitRaw(bytes, order.size) : splitDer(bytes, order.size);
  return signature && inRange(order, signature) ? signature : undefined;
}
