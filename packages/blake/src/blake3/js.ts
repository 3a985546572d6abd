import { blake3Schedule, IV } from '../constants.js';
import { mix32, runRounds } from '../rounds.js';
import {
  BLOCK_SIZE,
  CHUNK_END,
  CHUNK_SIZE,
  CHUNK_START,
  INPUT,
  KEY,
  PARENT,
  ROOT,
  VALUE_SIZE,
  type Compressions,
} from './layout.js';

/** The compression function (section 2.2), one block at a time. */
export function jsCompressions(memory: Uint8Array): Compressions {
  const view = new DataView(memory.buffer);
  const [v, m] = [new Int32Array(16), new Int32Array(16)];
  const schedule = Uint8Array.from(blake3Schedule());
  const initial = Int32Array.from(IV);

  const compress: Compressions['compress'] = (output, value, block, length, low, high, flags) => {
    for (let i = 0; i < 16; i++) m[i] = view.getInt32(block + 4 * i, true);
    for (let i = 0; i < 8; i++) v[i] = view.getInt32(value + 4 * i, true);
    for (let i = 0; i < 4; i++) v[8 + i] = initial[i];
    v[12] = low;
    v[13] = high;
    v[14] = length;
    v[15] = flags;
    runRounds(mix32, v, m, schedule);
    for (let i = 0; i < 8; i++) {
      if (flags & ROOT) view.setInt32(output + VALUE_SIZE + 4 * i, v[8 + i] ^ view.getInt32(value + 4 * i, true), true);
      view.setInt32(output + 4 * i, v[i] ^ v[8 + i], true);
    }
    for (let i = 0; i < 16; i++) v[i] = m[i] = 0;
  };

  return {
    compress,
    hashChunks(output, count, low, high, flags) {
      for (let i = 0; i < count; i++) {
        const value = output + i * VALUE_SIZE;
        const carry = low + i > 0xffffffff ? 1 : 0;
        for (let at = 0; at < CHUNK_SIZE; at += BLOCK_SIZE) {
          const place = (at === 0 ? CHUNK_START : 0) | (at === CHUNK_SIZE - BLOCK_SIZE ? CHUNK_END : 0);
          const block = INPUT + i * CHUNK_SIZE + at;
          compress(value, at === 0 ? KEY : value, block, BLOCK_SIZE, low + i, high + carry, flags | place);
        }
      }
    },
    hashParents(output, pairs, count, flags) {
      for (let i = 0; i < count; i++) {
        compress(output + i * VALUE_SIZE, KEY, pairs + i * BLOCK_SIZE, BLOCK_SIZE, 0, 0, flags | PARENT);
      }
    },
  };
}
