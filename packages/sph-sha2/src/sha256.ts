import { defineBlockHash, defineCompression, type BlockHash, type Compression } from '@x/types/engine';
import { createCompress256 } from './compress-256.js';
import { binary, INPUT, INPUT_SIZE, STATE } from './generated/sha256.js';
import { lanes } from './lanes.js';

/** The compression function on 32-bit words. */
export const compression256: Compression = /* @__PURE__ */ defineCompression({
  blockSize: 64,
  stateSize: 32,
  littleEndian: false,
  nativeFrom: 184,
  wasm: { binary, STATE, INPUT, INPUT_SIZE },
  js: createCompress256,
});

/**
 * SHA-256 (FIPS 180-4).
 *
 * @example
 * sha256('abc');
 * sha256.create().update(header).update(body).digest();
 */
export const sha256: BlockHash = /* @__PURE__ */ defineBlockHash({
  name: 'SHA-256',
  digestSize: 32,
  initialState: '6a09e667 bb67ae85 3c6ef372 a54ff53a 510e527f 9b05688c 1f83d9ab 5be0cd19',
  compression: compression256,
  lanes,
  nativeName: 'sha256',
  knownWord: 0xba7816bf,
});

/** SHA-224 (FIPS 180-4). */
export const sha224: BlockHash = /* @__PURE__ */ defineBlockHash({
  name: 'SHA-224',
  digestSize: 28,
  initialState: 'c1059ed8 367cd507 3070dd17 f70e5939 ffc00b31 68581511 64f98fa7 befa4fa4',
  compression: compression256,
  lanes,
  nativeName: 'sha224',
  knownWord: 0x23097d22,
});
