import { sha256, sha512 } from '@x/sph-sha2';
import type { Hash } from '@x/types';
import { blockAlgorithmOf, wasmEngine, type EngineLoader } from '@x/types/engine';
import * as rounds256 from '../generated/rounds256.js';
import * as rounds512 from '../generated/rounds512.js';
import type { RoundLoop, RoundMessage } from './messages.js';

/** Tells whether a message fits in a slot, together with the 17 bytes or more of SHA-512's padding. */
export function fitsWasmLoop({ bytes }: RoundMessage): boolean {
  return bytes.length + 17 <= rounds512.SLOT_SIZE;
}

function wasmLoop(hash: Hash, module: typeof rounds256 | typeof rounds512): EngineLoader<RoundLoop | undefined> {
  return wasmEngine(module.binary, (exports, memory) => {
    const { STATE, INITIAL_STATE, SLOTS, SLOT_SIZE, SHAPES } = module;
    const { blockSize, digestSize } = hash;
    const algorithm = blockAlgorithmOf(hash);
    if (!algorithm) return undefined;
    memory.set(algorithm.initialState, INITIAL_STATE);
    const view = new DataView(memory.buffer);
    return (messages, digest, start, end) => {
      messages.forEach(({ bytes, gap }, i) => {
        // FIPS 180-4, section 5.1: a one bit, zeros, and the length in the last eighth of a block.
        const slot = SLOTS + i * SLOT_SIZE;
        const paddedLength = blockSize * Math.ceil((bytes.length + 1 + blockSize / 8) / blockSize);
        memory.set(bytes, slot);
        memory[slot + bytes.length] = 0x80;
        view.setUint32(slot + paddedLength - 4, 8 * bytes.length);
        view.setUint16(SHAPES + 4 * i, paddedLength, true);
        view.setUint16(SHAPES + 4 * i + 2, gap, true);
      });
      memory.set(digest, STATE);
      exports.rounds(start, end);
      digest.set(memory.subarray(STATE, STATE + digestSize));
      memory.fill(0, STATE, STATE + digestSize);
      memory.fill(0, SLOTS, SLOTS + messages.length * SLOT_SIZE).fill(0, SHAPES, SHAPES + 4 * messages.length);
    };
  });
}

export const wasmLoop256 = /* @__PURE__ */ wasmLoop(sha256, rounds256);
export const wasmLoop512 = /* @__PURE__ */ wasmLoop(sha512, rounds512);
