import { sha256, sha512 } from '@x/sph-sha2';
import type { Bytes, Hash } from '@x/types';
import { blockAlgorithmOf, wasmEngine, WasmScratch, type EngineLoader } from '@x/types/engine';
import * as rounds256 from '../generated/rounds256.js';
import * as rounds512 from '../generated/rounds512.js';
import { MESSAGE_COUNT, type RoundLoop, type RoundMessage } from './messages.js';

type Layout = typeof rounds256 | typeof rounds512;

/** Tells whether a message fits in a slot, together with the 17 bytes or more of SHA-512's padding. */
export function fitsWasmLoop({ bytes }: RoundMessage): boolean {
  return bytes.length + 17 <= rounds512.SLOT_SIZE;
}

function bindLoop(hash: Hash, layout: Layout, exports: rounds256.Exports, memory: Bytes): RoundLoop | undefined {
  const { STATE, INITIAL_STATE, SLOTS, SLOT_SIZE, SHAPES } = layout;
  const { blockSize, digestSize } = hash;
  const algorithm = blockAlgorithmOf(hash);
  if (!algorithm) return undefined;
  memory.set(algorithm.initialState, INITIAL_STATE);
  const view = new DataView(memory.buffer);
  const scratch = new WasmScratch(memory, () => {
    memory.fill(0, STATE, STATE + digestSize);
    memory.fill(0, SLOTS, SLOTS + MESSAGE_COUNT * SLOT_SIZE).fill(0, SHAPES, SHAPES + 4 * MESSAGE_COUNT);
  });

  /** FIPS 180-4, section 5.1: a one bit, zeros, and the length in the last eighth of a block. */
  function writePadded({ bytes, gap }: RoundMessage, index: number): void {
    const slot = SLOTS + index * SLOT_SIZE;
    const paddedLength = blockSize * Math.ceil((bytes.length + 1 + blockSize / 8) / blockSize);
    scratch.write(slot, bytes);
    memory[slot + bytes.length] = 0x80;
    view.setUint32(slot + paddedLength - 4, 8 * bytes.length);
    view.setUint16(SHAPES + 4 * index, paddedLength, true);
    view.setUint16(SHAPES + 4 * index + 2, gap, true);
  }

  return (messages, digest, start, end) =>
    scratch.use(() => {
      messages.forEach(writePadded);
      scratch.write(STATE, digest);
      exports.rounds(start, end);
      scratch.readInto(digest, STATE);
    });
}

function wasmLoop(hash: Hash, module: Layout): EngineLoader<RoundLoop | undefined> {
  return wasmEngine(module.binary, (exports, memory) => bindLoop(hash, module, exports, memory));
}

export const wasmLoop256 = /* @__PURE__ */ wasmLoop(sha256, rounds256);
export const wasmLoop512 = /* @__PURE__ */ wasmLoop(sha512, rounds512);
