// Chunks on WebCrypto, which in a browser is faster than wasm, and constant-time under any CSP.
import type { Bytes } from '@x/types';
import {
  authenticationFailed,
  checkLastChunk,
  CHUNK_TAG_SIZE,
  ChunkCutter,
  chunkNonce,
  nativeEngine,
  webCryptoEngine,
  type AsyncByteTransform,
  type ChunkKeys,
} from '@x/types/engine';

type Direction = 'encrypt' | 'decrypt';

const name = 'AES-GCM';

/** Where it exists, its synchronous calls beat WebCrypto's. */
const nodeCrypto = /* @__PURE__ */ nativeEngine({
  module: 'node:crypto',
  bind: (crypto: { createCipheriv?: unknown }) => crypto,
  probe: ({ createCipheriv }) => typeof createCipheriv === 'function',
});

/** Test case 1 of McGrew and Viega's GCM. */
const webCrypto = /* @__PURE__ */ webCryptoEngine(async (subtle: SubtleCrypto) => {
  const key = await subtle.importKey('raw', new Uint8Array(16), name, false, ['encrypt']);
  const tag = await subtle.encrypt({ name, iv: new Uint8Array(12) }, key, new Uint8Array(0));
  return new DataView(tag).getUint32(0) === 0x58e2fcce;
});

/** Returns a transform whose output starts with `header`, if WebCrypto is the best engine here. */
export async function chunksOnWebCrypto(
  direction: Direction,
  keys: ChunkKeys,
  header: Bytes = new Uint8Array(0),
): Promise<AsyncByteTransform | undefined> {
  const subtle = nodeCrypto() ? undefined : await webCrypto();
  if (!subtle) return undefined;
  const key = await subtle.importKey('raw', keys.key, name, false, [direction]);
  const cutter = new ChunkCutter(keys, direction === 'encrypt' ? 0 : CHUNK_TAG_SIZE);
  const unsent = [header];
  const iv = new Uint8Array(keys.baseNonce);

  /** WebCrypto copies the chunk and the nonce before it returns. It refuses shared and resizable memory. */
  const convert = (chunk: Uint8Array, index: number): Promise<ArrayBuffer> => {
    const isPlain = chunk.buffer instanceof ArrayBuffer && !(chunk.buffer as { resizable?: boolean }).resizable;
    return subtle[direction](
      { name, iv: chunkNonce(keys, index, false, iv) },
      key,
      isPlain ? (chunk as Bytes) : new Uint8Array(chunk),
    );
  };

  async function collect(jobs: Promise<ArrayBuffer>[]): Promise<Bytes[]> {
    const results = await Promise.all(jobs).catch((error: Error) => {
      throw direction === 'decrypt' && error.name === 'OperationError' ? authenticationFailed() : error;
    });
    return [...unsent.splice(0), ...results.map((result) => new Uint8Array(result))];
  }

  return {
    update(input) {
      const jobs: Promise<ArrayBuffer>[] = [];
      cutter.cut(input, (chunk, index) => jobs.push(convert(chunk, index)));
      return collect(jobs);
    },
    final() {
      if (direction === 'decrypt') checkLastChunk(keys, cutter.index, cutter.length);
      return collect([convert(cutter.held, cutter.index)]);
    },
    abandon: () => cutter.clear(),
  };
}
