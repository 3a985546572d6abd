import { CryptoError } from '@x/types';
import { CONSTRUCTED, TAG_NUMBER } from './tags.js';

const MAX_DEPTH = 32;
export const LONG_LENGTH = 0x80;

/** Where an element's content lies. */
export interface Span {
  start: number;
  end: number;
}

export function malformedDer(offset: number, fault: string): CryptoError {
  return new CryptoError('INVALID_FORMAT', `the DER is malformed at byte ${offset}: ${fault}`);
}

/** Reads the tag and length at `offset`, of an element that must end by `limit` (X.690, sections 8.1 and 10.1). */
export function readHeader(bytes: Uint8Array, offset: number, limit: number): Span {
  if (offset + 2 > limit) throw malformedDer(offset, 'an element is cut short');
  if (bytes[offset] === 0 || (bytes[offset] & TAG_NUMBER) === TAG_NUMBER) {
    throw malformedDer(offset, 'a tag must be one byte, and not zero');
  }
  let length = bytes[offset + 1];
  let start = offset + 2;
  if (length >= LONG_LENGTH) {
    const lengthBytes = bytes.subarray(start, (start += length - LONG_LENGTH));
    length = lengthBytes.reduce((sum, byte) => sum * 256 + byte, 0);
    if (start <= limit && (lengthBytes[0] === 0 || length < LONG_LENGTH)) {
      throw malformedDer(offset, 'a length must be definite and in its shortest form');
    }
  }
  if (start + length > limit) throw malformedDer(offset, 'an element is cut short');
  return { start, end: start + length };
}

/** Checks the tags, lengths and nesting of all elements in `span`, even of those that will be skipped. */
export function checkStructure(bytes: Uint8Array, span: Span, depth = 1): void {
  for (let offset = span.start; offset < span.end;) {
    const content = readHeader(bytes, offset, span.end);
    if (bytes[offset] & CONSTRUCTED) {
      if (depth > MAX_DEPTH) throw new CryptoError('LIMIT_EXCEEDED', `DER may nest at most ${MAX_DEPTH} levels deep`);
      checkStructure(bytes, content, depth + 1);
    }
    offset = content.end;
  }
}
