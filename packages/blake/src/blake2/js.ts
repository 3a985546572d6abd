import { blake2Schedule } from '../constants.js';
import { runRounds, type Mix } from '../rounds.js';
import { COUNTER, INPUT, STATE, type Compress } from './layout.js';

/** What tells BLAKE2b from BLAKE2s. */
export interface Blake2Variant {
  readonly name: string;
  /** In bytes. The state has 8 words, and a block 16. */
  readonly wordSize: 4 | 8;
  readonly rounds: number;
  readonly mix: Mix;
  /** The initial state in 32-bit pieces, the lowest first. */
  readonly iv: () => number[];
}

/** The compression function F (RFC 7693, section 3.2), on 32-bit pieces of words. */
export function jsCompress({ wordSize, rounds, mix, iv }: Blake2Variant, memory: Uint8Array): Compress {
  const view = new DataView(memory.buffer);
  const blockSize = 16 * wordSize;
  const piecesPerWord = wordSize / 4;
  const half = 8 * piecesPerWord;
  const [v, m] = [new Int32Array(2 * half), new Int32Array(2 * half)];
  const initial = Int32Array.from(iv());
  const schedule = Uint8Array.from(blake2Schedule(rounds));

  function compressBlock(block: number, length: number, isLast: boolean): void {
    const low = view.getUint32(COUNTER, true) + length;
    const high = view.getUint32(COUNTER + 4, true) + (low > 0xffffffff ? 1 : 0);
    view.setUint32(COUNTER, low, true);
    view.setUint32(COUNTER + 4, high, true);
    for (let i = 0; i < m.length; i++) m[i] = view.getInt32(block + 4 * i, true);
    for (let i = 0; i < half; i++) {
      v[i] = view.getInt32(STATE + 4 * i, true);
      v[half + i] = initial[i];
    }
    v[12 * piecesPerWord] ^= low;
    v[12 * piecesPerWord + 1] ^= high;
    if (isLast) for (let i = 0; i < piecesPerWord; i++) v[14 * piecesPerWord + i] ^= -1;
    runRounds(mix, v, m, schedule);
    for (let i = 0; i < half; i++) {
      view.setInt32(STATE + 4 * i, view.getInt32(STATE + 4 * i, true) ^ v[i] ^ v[half + i], true);
    }
  }

  return (length, isLast) => {
    let done = 0;
    for (; length - done > blockSize; done += blockSize) compressBlock(INPUT + done, blockSize, false);
    compressBlock(INPUT + done, length - done, isLast === 1);
    memory.fill(0, INPUT, INPUT + length);
    v.fill(0);
    m.fill(0);
  };
}
