import { defineBlockHash, defineCompression, type BlockHash, type CompressBlocks } from '@x/types/engine';
import { binary, INPUT, INPUT_SIZE, STATE } from '../generated/md5.js';
import { md5Steps } from './md5-steps.js';

function createCompress(): CompressBlocks {
  // At the top level, bundlers would make this a `var`, which the compiler must check at every call.
  const rotl = (word: number, count: number): number => (word << count) | (word >>> (32 - count));
  const steps = md5Steps();
  const offsets = Uint8Array.from(steps, ({ word }) => 4 * word);
  const shifts = Uint8Array.from(steps, ({ shift }) => shift);
  const constants = Int32Array.from(steps, ({ constant }) => constant);

  /** RFC 1321, section 3.4. Each of F, G, H and I has a loop of its own, so that no step chooses. */
  // prettier-ignore
  function compressBlock(state: DataView, input: DataView, block: number): void {
    let a = state.getInt32(0, true);
    let b = state.getInt32(4, true);
    let c = state.getInt32(8, true);
    let d = state.getInt32(12, true);
    for (let t = 0; t < 16; t++) {
      const sum = (a + constants[t] + input.getInt32(block + offsets[t], true) + (d ^ (b & (c ^ d)))) | 0;
      a = d; d = c; c = b; b = (b + rotl(sum, shifts[t])) | 0;
    }
    for (let t = 16; t < 32; t++) {
      const sum = (a + constants[t] + input.getInt32(block + offsets[t], true) + (c ^ (d & (b ^ c)))) | 0;
      a = d; d = c; c = b; b = (b + rotl(sum, shifts[t])) | 0;
    }
    for (let t = 32; t < 48; t++) {
      const sum = (a + constants[t] + input.getInt32(block + offsets[t], true) + (c ^ d ^ b)) | 0;
      a = d; d = c; c = b; b = (b + rotl(sum, shifts[t])) | 0;
    }
    for (let t = 48; t < 64; t++) {
      const sum = (a + constants[t] + input.getInt32(block + offsets[t], true) + (c ^ (b | ~d))) | 0;
      a = d; d = c; c = b; b = (b + rotl(sum, shifts[t])) | 0;
    }
    state.setInt32(0, state.getInt32(0, true) + a, true);
    state.setInt32(4, state.getInt32(4, true) + b, true);
    state.setInt32(8, state.getInt32(8, true) + c, true);
    state.setInt32(12, state.getInt32(12, true) + d, true);
  }

  return (state, input, length) => {
    for (let block = 0; block < length; block += 64) compressBlock(state, input, block);
  };
}

/**
 * MD5 (RFC 1321), for S3's ETags, `Content-MD5` and old checksum lists. **Broken:** anyone can make two messages with
 * one digest in seconds, so it finds accidents but not forgeries. Use SHA-256.
 */
export const md5: BlockHash = /* @__PURE__ */ defineBlockHash({
  name: 'MD5',
  digestSize: 16,
  initialState: '01234567 89abcdef fedcba98 76543210',
  compression: /* @__PURE__ */ defineCompression({
    blockSize: 64,
    stateSize: 16,
    littleEndian: true,
    nativeFrom: 4096,
    wasm: { binary, STATE, INPUT, INPUT_SIZE },
    js: createCompress,
  }),
  nativeName: 'md5',
  knownWord: 0x90015098,
});
