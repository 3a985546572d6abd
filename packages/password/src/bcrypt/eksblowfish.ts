// Blowfish with the expensive key schedule of Provos and Mazières, "A Future-Adaptable Password Scheme", section 4.
// Its state is the 18 subkeys and then the four S-boxes, which it looks up at secret addresses by design.
import { base64 } from '@x/encoding';
import { readUint32BE } from '@x/types';
import { fallToJs, utf8, wasmEngine, WasmScratch, type Task } from '@x/types/engine';
import { binary, END, FIRST_KEY, INITIAL_STATE, SECOND_KEY, STATE } from '../generated/blowfish.js';

/** Expands `state` with the first key and then the second, `count` times over. */
type Stretch = (state: Int32Array, first: Int32Array, second: Int32Array, count: number) => void;

/** How bcrypt and OpenSSH's variant of it differ. */
export interface Schedule {
  key: Uint8Array;
  salt: Uint8Array;
  /** Which of the two each round expands first. */
  first: 'key' | 'salt';
  /** A power of two, from 16. */
  rounds: number;
  /** The text that is encrypted, in ASCII. */
  magic: string;
}

const SUBKEYS = 18;
/** Under a millisecond of work. */
const ROUNDS_PER_STEP = 8;
const ENCRYPTIONS = 64;

let initialState: Int32Array | undefined;

/** Reads `count` big-endian words from `bytes`, starting over at its end. */
function cycleWords(bytes: Uint8Array, count: number): Int32Array {
  const words = new Int32Array(count);
  for (let i = 0; i < 4 * count; i++) words[i >> 2] = (words[i >> 2] << 8) | bytes[i % bytes.length];
  return words;
}

function feistel(state: Int32Array, word: number): number {
  const sum = state[SUBKEYS + (word >>> 24)] + state[SUBKEYS + 256 + ((word >>> 16) & 255)];
  return ((sum ^ state[SUBKEYS + 512 + ((word >>> 8) & 255)]) + state[SUBKEYS + 768 + (word & 255)]) | 0;
}

/** Encrypts the block `left`, `right` into two words of `target`. */
function encrypt(state: Int32Array, left: number, right: number, target: Int32Array, offset: number): void {
  left ^= state[0];
  for (let i = 1; i < SUBKEYS - 1; i += 2) {
    right = right ^ state[i] ^ feistel(state, left);
    left = left ^ state[i + 1] ^ feistel(state, right);
  }
  target[offset] = right ^ state[SUBKEYS - 1];
  target[offset + 1] = left;
}

/** The paper's ExpandKey. Without `salt` it is Blowfish's own key schedule. */
function expandKey(state: Int32Array, key: Int32Array, salt?: Int32Array): void {
  for (let i = 0; i < SUBKEYS; i++) state[i] ^= key[i];
  for (let i = 0, left = 0, right = 0; i < state.length; left = state[i++], right = state[i++]) {
    if (salt) encrypt(state, left ^ salt[i % salt.length], right ^ salt[(i + 1) % salt.length], state, i);
    else encrypt(state, left, right, state, i);
  }
}

const stretchInJs: Stretch = (state, first, second, count) => {
  for (let round = 0; round < count; round++) {
    expandKey(state, first);
    expandKey(state, second);
  }
};

const wasm = /* @__PURE__ */ wasmEngine(binary, (exports, memory): Stretch => {
  const scratch = new WasmScratch(memory, () => memory.fill(0, STATE, END));
  const view = new DataView(memory.buffer);
  const write = (address: number, words: Int32Array): void => {
    for (let i = 0; i < words.length; i++) view.setInt32(address + 4 * i, words[i], true);
  };
  return (state, first, second, count) =>
    scratch.use(() => {
      write(STATE, state);
      write(FIRST_KEY, first);
      write(SECOND_KEY, second);
      exports.stretch(count);
      for (let i = 0; i < state.length; i++) state[i] = view.getInt32(STATE + 4 * i, true);
    });
});

function readInitialState(): Int32Array {
  const bytes = base64.decode(INITIAL_STATE);
  return new Int32Array(bytes.length / 4).map((_, i) => readUint32BE(bytes, 4 * i));
}

/** Runs the key schedule, and returns the words of `magic` encrypted 64 times. It yields the fraction done. */
export function* eksblowfish({ key, salt, first, rounds, magic }: Schedule): Task<Int32Array> {
  const stretch = wasm() ?? fallToJs('bcrypt', [wasm], stretchInJs);
  const state = (initialState ??= readInitialState()).slice();
  const [keyWords, saltWords] = [cycleWords(key, SUBKEYS), cycleWords(salt, SUBKEYS)];
  const [firstWords, secondWords] = first === 'key' ? [keyWords, saltWords] : [saltWords, keyWords];
  try {
    expandKey(state, keyWords, saltWords.subarray(0, salt.length / 4));
    for (let done = 0; done < rounds; done += ROUNDS_PER_STEP) {
      stretch(state, firstWords, secondWords, ROUNDS_PER_STEP);
      yield (done + ROUNDS_PER_STEP) / rounds;
    }
    const text = cycleWords(utf8(magic), magic.length / 4);
    for (let i = 0; i < text.length; i += 2) {
      for (let n = 0; n < ENCRYPTIONS; n++) encrypt(state, text[i], text[i + 1], text, i);
    }
    return text;
  } finally {
    for (const secret of [state, keyWords, saltWords]) secret.fill(0);
  }
}
