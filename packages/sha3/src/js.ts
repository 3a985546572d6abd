// Keccak-f[1600] in plain JavaScript (FIPS 202, section 3.2). Each lane is a low and a high 32-bit word.
import { RHO_OFFSETS, ROUNDS, roundConstants, STATE_SIZE } from './constants.js';
import { INPUT, INPUT_SIZE, STATE } from './generated/keccak.js';
import { Keccak } from './keccak.js';

const WORDS = STATE_SIZE / 4;

/** Leaves the parity of each column in `parities`, and XORs those of its two neighbours into it. */
function theta(state: Int32Array, parities: Int32Array): void {
  for (let i = 0; i < 10; i++) parities[i] = state[i] ^ state[i + 10] ^ state[i + 20] ^ state[i + 30] ^ state[i + 40];
  for (let x = 0, before = 8; x < 10; before = x, x += 2) {
    const after = x === 8 ? 0 : x + 2;
    const low = parities[before] ^ ((parities[after] << 1) | (parities[after + 1] >>> 31));
    const high = parities[before + 1] ^ ((parities[after + 1] << 1) | (parities[after] >>> 31));
    for (let i = x; i < WORDS; i += 10) {
      state[i] ^= low;
      state[i + 1] ^= high;
    }
  }
}

/** For each word that ρ and π write, the word whose bits move up into it. A rotation by 32 or more swaps a lane's words. */
function rhoPiSteps(): { sources: Uint8Array; shifts: Uint8Array } {
  const sources = new Uint8Array(25);
  const shifts = new Uint8Array(25);
  for (let lane = 0; lane < 25; lane++) {
    const x = lane % 5;
    const source = ((x + 3 * Math.floor(lane / 5)) % 5) + 5 * x;
    sources[lane] = 2 * source + (RHO_OFFSETS[source] >> 5);
    shifts[lane] = RHO_OFFSETS[source] & 31;
  }
  return { sources, shifts };
}

function rhoPi(target: Int32Array, state: Int32Array, sources: Uint8Array, shifts: Uint8Array): void {
  // Lane 0 stays as it is. It alone has a shift of 0, which `>>> (32 - shift)` would get wrong.
  target[0] = state[0];
  target[1] = state[1];
  for (let lane = 1; lane < 25; lane++) {
    const low = state[sources[lane]];
    const high = state[sources[lane] ^ 1];
    const shift = shifts[lane];
    target[2 * lane] = (low << shift) | (high >>> (32 - shift));
    target[2 * lane + 1] = (high << shift) | (low >>> (32 - shift));
  }
}

function chi(target: Int32Array, state: Int32Array): void {
  for (let plane = 0; plane < WORDS; plane += 10) {
    for (let i = plane; i < plane + 2; i++) {
      const a = state[i];
      const b = state[i + 2];
      const c = state[i + 4];
      const d = state[i + 6];
      const e = state[i + 8];
      target[i] = a ^ (~b & c);
      target[i + 2] = b ^ (~c & d);
      target[i + 4] = c ^ (~d & e);
      target[i + 6] = d ^ (~e & a);
      target[i + 8] = e ^ (~a & b);
    }
  }
}

/** Makes the `js` engine, on a memory with the layout of the WebAssembly module. */
export function jsKeccak(): Keccak {
  const memory = new Uint8Array(INPUT + INPUT_SIZE);
  const view = new DataView(memory.buffer);
  const state = new Int32Array(WORDS);
  const spare = new Int32Array(WORDS);
  const constants = roundConstants();
  const { sources, shifts } = rhoPiSteps();

  function permute(): void {
    for (let i = 0; i < WORDS; i++) state[i] = view.getInt32(STATE + 4 * i, true);
    for (let round = 0; round < ROUNDS; round++) {
      theta(state, spare);
      rhoPi(spare, state, sources, shifts);
      chi(state, spare);
      state[0] ^= constants[2 * round];
      state[1] ^= constants[2 * round + 1];
    }
    for (let i = 0; i < WORDS; i++) {
      view.setInt32(STATE + 4 * i, state[i], true);
      state[i] = spare[i] = 0;
    }
  }

  function absorb(rate: number, input: number, length: number): number {
    for (; length >= rate; length -= rate, input += rate) {
      for (let i = 0; i < rate; i += 4) view.setInt32(STATE + i, view.getInt32(STATE + i) ^ view.getInt32(input + i));
      permute();
    }
    for (let i = 0; i < length; i++) memory[STATE + i] ^= memory[input + i];
    return length;
  }

  return new Keccak('js', { permute, absorb }, memory);
}
