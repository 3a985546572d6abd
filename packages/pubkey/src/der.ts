import { derInteger, derSequence, readDer } from '@x/encoding/der';
import { CryptoError, type Bytes, type BytesLike } from '@x/types';
import { asBytes } from '@x/types/engine';
import { tooManyBits } from './limits.js';

/** Room for a tag, a length and a sign, around each number and around them all. */
const FRAMING = 16;

/** For the `toDer` of each key and domain. */
export const DER_ADVICE =
  'toDer writes bare DER, in the clear: get text with @x/encoding, and protect it with @x/memcrypt';

/** Writes a SEQUENCE of INTEGERs, which is the form of every key and domain here. */
export function encodeIntegers(numbers: bigint[]): Bytes {
  return derSequence(...numbers.map((number) => derInteger(number)));
}

/** Reads a SEQUENCE of one INTEGER for each of `fields`. `subject` says what it is, for errors. */
export function decodeIntegers(der: BytesLike, subject: string, fields: string[], maxBits: number): bigint[] {
  const bytes = asBytes(der, 'der');
  try {
    return readDer(bytes, (reader) =>
      reader.sequence((sequence) => {
        // Turning megabytes into a bigint would take long, only for it to be refused.
        if (bytes.length > FRAMING + fields.length * (maxBits / 8 + FRAMING)) throw tooManyBits('each number', maxBits);
        return fields.map(() => sequence.integer());
      }),
    );
  } catch (cause) {
    if (!(cause instanceof CryptoError) || cause.code !== 'INVALID_FORMAT') throw cause;
    const expected = `der must be ${subject}, SEQUENCE { ${fields.join(', ')} }`;
    throw new CryptoError('INVALID_FORMAT', `${expected}; ${cause.message}`, { cause });
  }
}
