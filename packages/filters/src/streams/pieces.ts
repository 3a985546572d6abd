import { CryptoError } from '@x/types';

/** A longer chunk is fed in pieces, so that the event loop can turn and output can leave between them. */
const PIECE_SIZE = 256 * 1024;

/** Returns the piece at `offset` of a chunk that had `length` bytes when it came. */
export function pieceOf(chunk: Uint8Array, length: number, offset: number): Uint8Array {
  if (length <= PIECE_SIZE) return chunk;
  if (offset < chunk.length) return chunk.subarray(offset, offset + PIECE_SIZE);
  // A chunk whose buffer is transferred away during a wait looks empty, which must not pass for its end.
  throw new CryptoError('INVALID_STATE', 'a chunk was transferred away or shrunk while it was being read');
}
