import { defineBlockHash, defineCompression, type BlockHash, type Compression } from '@x/types/engine';
import { createCompress512 } from './compress-512.js';
import { binary, INPUT, INPUT_SIZE, STATE } from './generated/sha512.js';

/** The compression function on 64-bit words. */
export const compression512: Compression = /* @__PURE__ */ defineCompression({
  blockSize: 128,
  stateSize: 64,
  littleEndian: false,
  nativeFrom: 1024,
  wasm: { binary, STATE, INPUT, INPUT_SIZE },
  js: createCompress512,
});

/** SHA-512 (FIPS 180-4). */
export const sha512: BlockHash = /* @__PURE__ */ defineBlockHash({
  name: 'SHA-512',
  digestSize: 64,
  initialState:
    '6a09e667f3bcc908 bb67ae8584caa73b 3c6ef372fe94f82b a54ff53a5f1d36f1 ' +
    '510e527fade682d1 9b05688c2b3e6c1f 1f83d9abfb41bd6b 5be0cd19137e2179',
  compression: compression512,
  nativeName: 'sha512',
  knownWord: 0xddaf35a1,
});

/** SHA-384 (FIPS 180-4). */
export const sha384: BlockHash = /* @__PURE__ */ defineBlockHash({
  name: 'SHA-384',
  digestSize: 48,
  initialState:
    'cbbb9d5dc1059ed8 629a292a367cd507 9159015a3070dd17 152fecd8f70e5939 ' +
    '67332667ffc00b31 8eb44a8768581511 db0c2e0d64f98fa7 47b5481dbefa4fa4',
  compression: compression512,
  nativeName: 'sha384',
  knownWord: 0xcb00753f,
});

/** SHA-512/224 (FIPS 180-4). */
export const sha512_224: BlockHash = /* @__PURE__ */ defineBlockHash({
  name: 'SHA-512/224',
  digestSize: 28,
  initialState:
    '8c3d37c819544da2 73e1996689dcd4d6 1dfab7ae32ff9c82 679dd514582f9fcf ' +
    '0f6d2b697bd44da8 77e36f7304c48942 3f9d85a86a1d36c8 1112e6ad91d692a1',
  compression: compression512,
  nativeName: 'sha512-224',
  knownWord: 0x4634270f,
});

/** SHA-512/256 (FIPS 180-4). */
export const sha512_256: BlockHash = /* @__PURE__ */ defineBlockHash({
  name: 'SHA-512/256',
  digestSize: 32,
  initialState:
    '22312194fc2bf72c 9f555fa3c84c64c2 2393b86b6f53b151 963877195940eabd ' +
    '96283ee2a88effe3 be5e1e2553863992 2b0199fc2c85b8aa 0eb72ddc81c52ca2',
  compression: compression512,
  nativeName: 'sha512-256',
  knownWord: 0x53048e26,
});
