import { CryptoError, type Bytes, type BytesLike, type Hasher } from '@x/types';
import { asBytes, checkInteger, refuseSurplus } from '@x/types/engine';
import { chooseCompressor } from '../blake3/compressor.js';
import { Blake3Hasher, type LengthCheck } from '../blake3/hasher.js';
import { CHUNK_SIZE, VALUE_SIZE } from '../blake3/layout.js';
import { noKey, Tree } from '../blake3/tree.js';

/** Hashes the piece of a message that starts at byte `offset`, and gives its chaining value of 32 bytes. */
export interface Blake3Subtree {
  (piece: BytesLike, offset: number): Bytes;
  /** The same, for a piece that comes in parts. */
  create(offset: number): Hasher;
}

const PLAIN_ONLY = 'subtrees are those of plain BLAKE3, with no key, context or other length';

/** A subtree starts at a multiple of its full size, which is a power of two. */
function lengthCheckAt(offset: number): LengthCheck {
  let room = offset === 0 ? Infinity : CHUNK_SIZE;
  while (offset > 0 && offset % (2 * room) === 0) room *= 2;
  return (length, isEnd) => {
    if (isEnd && length === 0) throw new CryptoError('INVALID_ARGUMENT', 'a piece must not be empty');
    if (length <= room) return;
    const advice = 'cut the message into pieces of one size, a power of two';
    throw new CryptoError('INVALID_ARGUMENT', `a piece at offset ${offset} holds at most ${room} bytes; ${advice}`);
  };
}

function create(offset: number): Hasher {
  refuseSurplus(arguments, 1, PLAIN_ONLY, 'key context length');
  if (checkInteger(offset, 'offset') % CHUNK_SIZE !== 0) {
    throw new CryptoError('INVALID_ARGUMENT', `offset must be a multiple of ${CHUNK_SIZE}; received ${offset}`);
  }
  const spec = { key: noKey(), flags: 0, firstChunk: offset / CHUNK_SIZE };
  return new Blake3Hasher(chooseCompressor(), spec, lengthCheckAt(offset));
}

function hashPiece(piece: BytesLike, offset: number): Bytes {
  refuseSurplus(arguments, 2, PLAIN_ONLY, 'key context length');
  return create(offset).update(asBytes(piece, 'piece')).digest();
}

/** Hashes one piece of a message, for `blake3Join`. */
export const blake3Subtree: Blake3Subtree = /* @__PURE__ */ Object.assign(hashPiece, { create });

/**
 * Returns a message's BLAKE3 digest from the chaining values of its pieces, in order and end to end. There are at least
 * two pieces. All have one size, a power of two of at least 1,024 bytes, but the last may be shorter.
 */
export function blake3Join(values: BytesLike): Bytes {
  refuseSurplus(arguments, 1, `join the values with concat; ${PLAIN_ONLY}`, 'key context length');
  const bytes = asBytes(values, 'values');
  if (bytes.length < 2 * VALUE_SIZE || bytes.length % VALUE_SIZE !== 0) {
    const accepted = `two or more chaining values of ${VALUE_SIZE} bytes (hash a single piece with blake3)`;
    throw new CryptoError('INVALID_ARGUMENT', `values must be ${accepted}; received ${bytes.length} bytes`);
  }
  const tree = new Tree(chooseCompressor(), { key: noKey(), flags: 0, firstChunk: 0, rootLength: VALUE_SIZE });
  tree.addValues(bytes);
  return tree.finish(new Uint8Array(0));
}
