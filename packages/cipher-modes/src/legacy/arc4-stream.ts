// The addresses that ARC4 reads and writes depend on its key, on every engine.
import type { Engine } from '@x/types';
import { checkInteger, fallToJs, isJsAllowed, type OptionRules } from '@x/types/engine';
import { OPENS_BY_DEFAULT, UNAUTHENTICATED } from '../core/foreign-names.js';
import type { Stream } from '../core/kernel.js';
import { discardKeystream, keystream } from '../core/keystream.js';
import { windowEngine } from '../core/window.js';
import { binary } from '../generated/arc4.js';
import { readStreamOptions } from '../modes/stream-mode.js';

/** Options of `arc4`, `marc4` and `arc4Random`. */
export interface Arc4Options {
  /** The bytes of keystream to drop after keying: by default 256 for `marc4`, and otherwise none. */
  discard?: number;
}

const RULES: OptionRules = {
  takes: { discard: 'skip discardBytes' },
  lacks: {
    drop: "write discard instead, in bytes: crypto-js's drop counts words of 4. What was encrypted without it opens without it",
    'iv nonce': 'ARC4 has no IV, so a key may encrypt only one message',
  },
  recovery: { discard: OPENS_BY_DEFAULT },
  also: [UNAUTHENTICATED],
};

export function checkDiscard(options: Arc4Options | undefined, byDefault: number): number {
  const { discard = byDefault } = readStreamOptions(options, RULES, { discard: byDefault, drop: byDefault / 4 });
  return checkInteger(discard, 'discard');
}

/** The state is the permutation of the 256 bytes, and then its two indices. */
const I = 256;
const J = 257;

/** Below this length, copying the state into wasm and back costs more than it saves. */
const WASM_FROM = 256;

const wasmArc4 = /* @__PURE__ */ windowEngine(binary, (exports, bind) => bind(exports.xorKeystream));

function keyedState(key: Uint8Array): Uint8Array {
  const state = new Uint8Array(258);
  for (let i = 0; i < 256; i++) state[i] = i;
  for (let i = 0, j = 0; i < 256; i++) {
    const first = state[i];
    j = (j + first + key[i % key.length]) & 255;
    state[i] = state[j];
    state[j] = first;
  }
  return state;
}

function xorKeystream(state: Uint8Array, input: Uint8Array, output: Uint8Array): void {
  let i = state[I];
  let j = state[J];
  for (let position = 0; position < input.length; position++) {
    i = (i + 1) & 255;
    const first = state[i];
    j = (j + first) & 255;
    const second = state[j];
    state[i] = second;
    state[j] = first;
    output[position] = input[position] ^ state[(first + second) & 255];
  }
  state[I] = i;
  state[J] = j;
}

export function arc4Provider(): Engine {
  return wasmArc4() ? 'wasm' : fallToJs('ARC4', [wasmArc4], 'js');
}

export function openArc4(key: Uint8Array, discard: number): Stream {
  const state = keyedState(key);
  const bulk = wasmArc4() ?? fallToJs('ARC4', [wasmArc4], xorKeystream);
  const short = isJsAllowed() ? xorKeystream : bulk;
  const stream = keystream(1, (input, output) => (input.length < WASM_FROM ? short : bulk)(state, input, output));
  discardKeystream(stream, discard);
  return stream;
}
