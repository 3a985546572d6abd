import { defineBlockHash, defineCompression, type BlockHash, type CompressBlocks } from '@x/types/engine';
import { binary, INPUT, INPUT_SIZE, STATE } from '../generated/sha1.js';

const rotl = (word: number, count: number): number => (word << count) | (word >>> (32 - count));

/** The function and the constant of round `t`, added (FIPS 180-4, sections 4.1.1 and 4.2.1). */
function mix(t: number, b: number, c: number, d: number): number {
  if (t < 20) return ((d ^ (b & (c ^ d))) + 0x5a827999) | 0;
  if (t < 40) return ((b ^ c ^ d) + 0x6ed9eba1) | 0;
  if (t < 60) return (((b & c) | (d & (b | c))) + 0x8f1bbcdc) | 0;
  return ((b ^ c ^ d) + 0xca62c1d6) | 0;
}

function createCompress(): CompressBlocks {
  const schedule = new Int32Array(80);

  /** FIPS 180-4, section 6.1.2. */
  function compressBlock(state: DataView, input: DataView, offset: number): void {
    for (let t = 0; t < 16; t++) schedule[t] = input.getInt32(offset + 4 * t);
    for (let t = 16; t < 80; t++) {
      schedule[t] = rotl(schedule[t - 3] ^ schedule[t - 8] ^ schedule[t - 14] ^ schedule[t - 16], 1);
    }
    let a = state.getInt32(0);
    let b = state.getInt32(4);
    let c = state.getInt32(8);
    let d = state.getInt32(12);
    let e = state.getInt32(16);
    for (let t = 0; t < 80; t++) {
      const sum = (e + schedule[t] + mix(t, b, c, d) + rotl(a, 5)) | 0;
      e = d;
      d = c;
      c = rotl(b, 30);
      b = a;
      a = sum;
    }
    state.setInt32(0, state.getInt32(0) + a);
    state.setInt32(4, state.getInt32(4) + b);
    state.setInt32(8, state.getInt32(8) + c);
    state.setInt32(12, state.getInt32(12) + d);
    state.setInt32(16, state.getInt32(16) + e);
  }

  return (state, input, length) => {
    for (let offset = 0; offset < length; offset += 64) compressBlock(state, input, offset);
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
