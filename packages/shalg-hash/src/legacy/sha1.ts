import { defineBlockHash, defineCompression, type BlockHash, type CompressBlocks } from '@x/types/engine';
import { binary, INPUT, INPUT_SIZE, STATE } from '../generated/sha1.js';

function createCompress(): CompressBlocks {
  // At the top level, bundlers would make this a `var`, which the compiler must check at every call.
  const rotl = (word: number, count: number): number => (word << count) | (word >>> (32 - count));
  const schedule = new Int32Array(80);

  function expand(input: DataView, offset: number): void {
    for (let t = 0; t < 16; t++) schedule[t] = input.getInt32(offset + 4 * t);
    for (let t = 16; t < 80; t++) {
      schedule[t] = rotl(schedule[t - 3] ^ schedule[t - 8] ^ schedule[t - 14] ^ schedule[t - 16], 1);
    }
  }

  /** FIPS 180-4, section 6.1.2. Each function of section 4.1.1 has a loop of its own, so that no round chooses. */
  // prettier-ignore
  function runRounds(state: DataView): void {
    let a = state.getInt32(0);
    let b = state.getInt32(4);
    let c = state.getInt32(8);
    let d = state.getInt32(12);
    let e = state.getInt32(16);
    for (let t = 0; t < 20; t++) {
      const sum = (e + schedule[t] + 0x5a827999 + (d ^ (b & (c ^ d))) + rotl(a, 5)) | 0;
      e = d; d = c; c = rotl(b, 30); b = a; a = sum;
    }
    for (let t = 20; t < 40; t++) {
      const sum = (e + schedule[t] + 0x6ed9eba1 + (b ^ c ^ d) + rotl(a, 5)) | 0;
      e = d; d = c; c = rotl(b, 30); b = a; a = sum;
    }
    for (let t = 40; t < 60; t++) {
      const sum = (e + schedule[t] + (0x8f1bbcdc | 0) + ((b & c) | (d & (b | c))) + rotl(a, 5)) | 0;
      e = d; d = c; c = rotl(b, 30); b = a; a = sum;
    }
    for (let t = 60; t < 80; t++) {
      const sum = (e + schedule[t] + (0xca62c1d6 | 0) + (b ^ c ^ d) + rotl(a, 5)) | 0;
      e = d; d = c; c = rotl(b, 30); b = a; a = sum;
    }
    state.setInt32(0, state.getInt32(0) + a);
    state.setInt32(4, state.getInt32(4) + b);
    state.setInt32(8, state.getInt32(8) + c);
    state.setInt32(12, state.getInt32(12) + d);
    state.setInt32(16, state.getInt32(16) + e);
  }

  return (state, input, length) => {
    for (let offset = 0; offset < length; offset += 64) {
      expand(input, offset);
      runRounds(state);
    }
    schedule.fill(0);
  };
}

/**
 * SHA-1 (FIPS 180-4). **Broken:** collisions can be made, also with chosen prefixes, so it must not sign or identify
 * anything. Use SHA-256. HMAC and PBKDF2 over SHA-1, as in TOTP, do not rest on collision resistance.
 */
export const sha1: BlockHash = /* @__PURE__ */ defineBlockHash({
  name: 'SHA-1',
  digestSize: 20,
  initialState: '67452301 efcdab89 98badcfe 10325476 c3d2e1f0',
  compression: /* @__PURE__ */ defineCompression({
    blockSize: 64,
    stateSize: 20,
    littleEndian: false,
    nativeFrom: 512,
    wasm: { binary, STATE, INPUT, INPUT_SIZE },
    js: createCompress,
  }),
  nativeName: 'sha1',
  knownWord: 0xa9993e36,
});
