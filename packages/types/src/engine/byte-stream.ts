// Web streams over work that has to wait: for scrypt, or for WebCrypto.
import { CryptoError } from '../errors.js';
import type { Bytes, ByteStreamPair, Message } from '../interfaces.js';
import { asMessage } from './arguments.js';
import type { ChunkCipher, HeaderReader } from './chunks.js';
import { abortReason, throwIfAborted, Turn } from './tasks.js';
import { checkPiece } from './utf8.js';

/** Output in one array, or in several where joining them would cost more than passing each on. */
type Output = Bytes | Bytes[];

/** A `ByteTransform` that may answer later. Each call waits for the one before. */
export interface AsyncByteTransform {
  update(chunk: Uint8Array): Output | Promise<Output>;
  final(): Output | Promise<Output>;
  /** Wipes its secrets, after a failure or an abort. */
  abandon?(): void;
}

/** A longer chunk is fed in pieces, so that the event loop can turn and output can leave between them. */
const PIECE_SIZE = 262_144;

/** Returns the piece at `offset` of a chunk that had `length` bytes when it came. */
export function pieceOf(chunk: Uint8Array, length: number, offset: number): Uint8Array {
  if (length <= PIECE_SIZE) return chunk;
  if (offset < chunk.length) return chunk.subarray(offset, offset + PIECE_SIZE);
  // A chunk whose buffer is transferred away during a wait looks empty, which must not pass for its end.
  throw new CryptoError('INVALID_STATE', 'a chunk was transferred away or shrunk while it was being read');
}

/** Hands `chunk` to `consume` piece by piece, and lets the event loop turn in between. */
export async function forEachPiece(
  chunk: Uint8Array,
  turn: Turn,
  consume: (piece: Uint8Array) => void | Promise<void>,
): Promise<void> {
  for (let offset = 0, { length } = chunk; offset < length;) {
    const piece = pieceOf(chunk, length, offset);
    const pieceLength = piece.length;
    offset += pieceLength;
    await consume(piece);
    if (turn.isOverAfter(pieceLength)) await turn.pause();
  }
}

/** A transform that takes time to make. `start` is called with the first input, or at the end if there is none. */
export function startedLater(start: () => Promise<AsyncByteTransform>, abandon?: () => void): AsyncByteTransform {
  let started: AsyncByteTransform | undefined;
  return {
    async update(chunk) {
      if (started) return started.update(chunk);
      // The caller may change its chunk during the wait.
      const copy = new Uint8Array(chunk);
      try {
        return await (started = await start()).update(copy);
      } finally {
        copy.fill(0);
      }
    },
    final: async () => (started ?? (await start())).final(),
    abandon() {
      abandon?.();
      started?.abandon?.();
    },
  };
}

/** Reads a header, and sends what follows it through the transform that `decryptWith` makes. */
export function afterHeader(
  reader: HeaderReader,
  decryptWith: (cipher: ChunkCipher) => AsyncByteTransform | Promise<AsyncByteTransform>,
): AsyncByteTransform {
  const chunks = startedLater(async () => decryptWith(await reader.open()));
  let isInHeader = true;
  return {
    update(chunk) {
      const body = isInHeader ? reader.take(chunk) : chunk;
      isInHeader = body === undefined;
      return body ? chunks.update(body) : new Uint8Array(0);
    },
    final() {
      if (isInHeader) throw reader.cutShort();
      return chunks.final();
    },
    abandon: () => reader.release?.(),
  };
}

/** Makes a pair for `pipeThrough`. It lets the event loop turn every 10 ms or so, and fails when `signal` aborts. */
export function byteStream(transform: AsyncByteTransform, signal?: AbortSignal): ByteStreamPair {
  const turn = new Turn();
  let followsHalf = false;
  let onAbort = (): void => {};
  const close = (): void => {
    signal?.removeEventListener('abort', onAbort);
    transform.abandon?.();
  };
  async function emit(
    controller: TransformStreamDefaultController<Bytes>,
    work: Output | Promise<Output>,
  ): Promise<void> {
    const output = await work;
    throwIfAborted(signal);
    for (const bytes of [output].flat()) if (bytes.length > 0) controller.enqueue(bytes);
  }
  // `cancel` is newer than TypeScript's declarations. Where it is missing, held data is left to the collector.
  const transformer: Transformer<Message, Bytes> & { cancel(): void } = {
    start(controller) {
      onAbort = () => {
        controller.error(abortReason(signal as AbortSignal));
        close();
      };
      if (signal?.aborted) onAbort();
      else signal?.addEventListener('abort', onAbort);
    },
    async transform(chunk, controller) {
      try {
        const bytes = asMessage(chunk, 'each chunk');
        followsHalf = checkPiece(chunk, followsHalf);
        await forEachPiece(bytes, turn, (piece) => emit(controller, transform.update(piece)));
      } catch (error) {
        close();
        throw error;
      }
    },
    async flush(controller) {
      try {
        await emit(controller, transform.final());
      } finally {
        close();
      }
    },
    cancel: close,
  };
  const { readable, writable } = new TransformStream(transformer);
  return { readable, writable };
}
