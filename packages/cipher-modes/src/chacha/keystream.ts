// ChaCha20's keystream (RFC 8439 section 2.3) on each engine. None has a branch or address that depends on a secret.
import type * as NodeCrypto from 'node:crypto';
import { CryptoError, type Bytes, type BytesLike, type Engine } from '@x/types';
import { asBytes, fallToJs, nativeEngine } from '@x/types/engine';
import type { Stream } from '../core/kernel.js';
import { keystream } from '../core/keystream.js';
import { nativeStream } from '../core/stream.js';
import { windowEngine } from '../core/window.js';
import { loadWord, loadWordLE, storeWordLE, viewOf } from '../core/words.js';
import { binary } from '../generated/chacha20.js';

export const KEY_SIZE = 32;
export const NONCE_SIZE = 12;
export const EXTENDED_NONCE_SIZE = 24;
export const BLOCK_SIZE = 64;

/** "expand 32-byte k", as little-endian words. */
const CONSTANTS = [0x61707865, 0x3320646e, 0x79622d32, 0x6b206574];

/** Under this length, wasm finishes before the runtime has set up its cipher. */
export const NATIVE_FROM = 2048;

/** ChaCha20 on one engine. */
export interface KeystreamEngine {
  readonly provider: Engine;
  /** `position` is the last four words of the state, the block counter and the nonce. It may be changed. */
  open(key: Uint8Array, position: Uint8Array): Stream;
}

function rotl(word: number, count: number): number {
  return (word << count) | (word >>> (32 - count));
}

/** The block function, with the quarter rounds of section 2.1 a line each. */
// prettier-ignore
function block(state: Int32Array, output: Int32Array): void {
  let x0 = state[0], x1 = state[1], x2 = state[2], x3 = state[3];
  let x4 = state[4], x5 = state[5], x6 = state[6], x7 = state[7];
  let x8 = state[8], x9 = state[9], xa = state[10], xb = state[11];
  let xc = state[12], xd = state[13], xe = state[14], xf = state[15];
  for (let round = 0; round < 20; round += 2) {
    // The columns.
    xc = rotl(xc ^ (x0 = (x0 + x4) | 0), 16); x4 = rotl(x4 ^ (x8 = (x8 + xc) | 0), 12); xc = rotl(xc ^ (x0 = (x0 + x4) | 0), 8); x4 = rotl(x4 ^ (x8 = (x8 + xc) | 0), 7);
    xd = rotl(xd ^ (x1 = (x1 + x5) | 0), 16); x5 = rotl(x5 ^ (x9 = (x9 + xd) | 0), 12); xd = rotl(xd ^ (x1 = (x1 + x5) | 0), 8); x5 = rotl(x5 ^ (x9 = (x9 + xd) | 0), 7);
    xe = rotl(xe ^ (x2 = (x2 + x6) | 0), 16); x6 = rotl(x6 ^ (xa = (xa + xe) | 0), 12); xe = rotl(xe ^ (x2 = (x2 + x6) | 0), 8); x6 = rotl(x6 ^ (xa = (xa + xe) | 0), 7);
    xf = rotl(xf ^ (x3 = (x3 + x7) | 0), 16); x7 = rotl(x7 ^ (xb = (xb + xf) | 0), 12); xf = rotl(xf ^ (x3 = (x3 + x7) | 0), 8); x7 = rotl(x7 ^ (xb = (xb + xf) | 0), 7);
    // The diagonals.
    xf = rotl(xf ^ (x0 = (x0 + x5) | 0), 16); x5 = rotl(x5 ^ (xa = (xa + xf) | 0), 12); xf = rotl(xf ^ (x0 = (x0 + x5) | 0), 8); x5 = rotl(x5 ^ (xa = (xa + xf) | 0), 7);
    xc = rotl(xc ^ (x1 = (x1 + x6) | 0), 16); x6 = rotl(x6 ^ (xb = (xb + xc) | 0), 12); xc = rotl(xc ^ (x1 = (x1 + x6) | 0), 8); x6 = rotl(x6 ^ (xb = (xb + xc) | 0), 7);
    xd = rotl(xd ^ (x2 = (x2 + x7) | 0), 16); x7 = rotl(x7 ^ (x8 = (x8 + xd) | 0), 12); xd = rotl(xd ^ (x2 = (x2 + x7) | 0), 8); x7 = rotl(x7 ^ (x8 = (x8 + xd) | 0), 7);
    xe = rotl(xe ^ (x3 = (x3 + x4) | 0), 16); x4 = rotl(x4 ^ (x9 = (x9 + xe) | 0), 12); xe = rotl(xe ^ (x3 = (x3 + x4) | 0), 8); x4 = rotl(x4 ^ (x9 = (x9 + xe) | 0), 7);
  }
  output[0] = x0; output[1] = x1; output[2] = x2; output[3] = x3;
  output[4] = x4; output[5] = x5; output[6] = x6; output[7] = x7;
  output[8] = x8; output[9] = x9; output[10] = xa; output[11] = xb;
  output[12] = xc; output[13] = xd; output[14] = xe; output[15] = xf;
}

const js: KeystreamEngine = {
  provider: 'js',
  open(key, position) {
    const state = new Int32Array(16);
    const mixed = new Int32Array(16);
    state.set(CONSTANTS);
    for (let i = 0; i < 8; i++) state[4 + i] = loadWordLE(key, 4 * i);
    for (let i = 0; i < 4; i++) state[12 + i] = loadWordLE(position, 4 * i);
    return keystream(BLOCK_SIZE, (input, output) => {
      const [source, target] = [viewOf(input), viewOf(output)];
      for (let offset = 0; offset < input.length; state[12]++) {
        block(state, mixed);
        for (let i = 0; i < 16; i++, offset += 4) {
          target.setInt32(offset, source.getInt32(offset, true) ^ (mixed[i] + state[i]), true);
        }
      }
      mixed.fill(0);
    });
  },
};

interface WasmKeystream extends KeystreamEngine {
  /** XORs whole blocks where they lie, in one call. */
  xorBlocks(key: Uint8Array, position: Uint8Array, blocks: Uint8Array): void;
}

export const wasmKeystream = /* @__PURE__ */ windowEngine(binary, (exports, bind): WasmKeystream => ({
  provider: 'wasm',
  xorBlocks: (key, position, blocks) => bind(exports.xorKeystream, key)(position, blocks, blocks),
  open(key, position) {
    const run = bind(exports.xorKeystream, key);
    return keystream(BLOCK_SIZE, (input, output) => run(position, input, output));
  },
}));

const native = /* @__PURE__ */ nativeEngine({
  module: 'node:crypto',
  bind: (crypto: typeof NodeCrypto): KeystreamEngine => ({
    provider: 'native',
    open: (key, position) => nativeStream(crypto.createCipheriv('chacha20', key, position)),
  }),
  probe(engine) {
    // RFC 8439 appendix A.1, the second vector. A piece that is not a whole block must come out at once.
    const stream = engine.open(new Uint8Array(KEY_SIZE), positionOf(new Uint8Array(NONCE_SIZE), 1));
    return loadWord(stream(new Uint8Array(4)), 0) === (0x9f07e7be | 0) && stream(new Uint8Array(1))[0] === 0x55;
  },
});

/** The best engine for a keystream of `length` bytes. */
export function keystreamEngine(length: number): KeystreamEngine {
  const short = length < NATIVE_FROM ? wasmKeystream() : undefined;
  return short ?? native() ?? wasmKeystream() ?? fallToJs('ChaCha20', [wasmKeystream, native], js);
}

export function portableKeystreamEngine(): KeystreamEngine {
  return wasmKeystream() ?? fallToJs('ChaCha20', [wasmKeystream], js);
}

export function positionOf(nonce: Uint8Array, counter: number): Bytes {
  const position = new Uint8Array(4 + NONCE_SIZE);
  storeWordLE(position, 0, counter);
  position.set(nonce, 4);
  return position;
}

/** Returns a copy of `key`. */
export function copyChaChaKey(key: BytesLike): Bytes {
  const bytes = asBytes(key, 'key', 'INVALID_KEY');
  if (bytes.length === KEY_SIZE) return new Uint8Array(bytes);
  throw new CryptoError('INVALID_KEY', `key must be ${KEY_SIZE} bytes for ChaCha20; received ${bytes.length}`);
}

/**
 * XChaCha20's key and nonce for ChaCha20 (draft-irtf-cfrg-xchacha, sections 2.2 and 2.3). HChaCha20 is the first and
 * last row of a block before the state is added. Those rows of the state are public, so any engine's block gives it.
 */
export function shortenNonce(key: Uint8Array, nonce: Uint8Array): { key: Bytes; nonce: Bytes } {
  const mask = keystreamEngine(BLOCK_SIZE).open(key, new Uint8Array(nonce.subarray(0, 16)))(new Uint8Array(BLOCK_SIZE));
  const subkey = new Uint8Array(KEY_SIZE);
  for (let i = 0; i < 4; i++) {
    storeWordLE(subkey, 4 * i, loadWordLE(mask, 4 * i) - CONSTANTS[i]);
    storeWordLE(subkey, 16 + 4 * i, loadWordLE(mask, 48 + 4 * i) - loadWordLE(nonce, 4 * i));
  }
  mask.fill(0);
  const short = new Uint8Array(NONCE_SIZE);
  short.set(nonce.subarray(16), 4);
  return { key: subkey, nonce: short };
}
