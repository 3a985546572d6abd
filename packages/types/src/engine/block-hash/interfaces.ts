import type { Bytes, BytesLike, Hash, Hasher, Message } from '../../interfaces.js';

/** A hash that pads its message and folds it block by block into a state: SHA-2, SHA-1, MD5 and RIPEMD-160. */
export interface BlockHash extends Hash {
  /** Returns the digest of each message. SHA-224 and SHA-256 work on four at once, in SIMD lanes. */
  many(messages: Iterable<Message>): Bytes[];
  /** Returns a hasher whose state is open: a new one, or the one that `save` wrote. It is never native. */
  context(saved?: BytesLike): HashContext;
  /** Writes the digest of `data` at `offset` of `target`, which may overlap it. For short bytes, allocates nothing. */
  digestInto(data: Message, target: BytesLike, offset?: number): void;
}

/** A hasher that can be saved, and can end on a partial byte. */
export interface HashContext extends Hasher {
  /** Returns the state, in bytes that every engine and machine reads. They hold the last input in the clear. */
  save(): Bytes;
  /** Ends the message on the top `bitCount` bits (0 to 7) of `lastByte`, returns the digest and restarts. */
  digestBits(lastByte: number, bitCount: number): Bytes;
  clone(): HashContext;
}

/** The sizes, in bytes, and the byte order of a compression function. */
export interface BlockLayout {
  readonly blockSize: 64 | 128;
  readonly stateSize: number;
  readonly littleEndian: boolean;
}
