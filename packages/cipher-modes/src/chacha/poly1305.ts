// Poly1305 (RFC 8439 section 2.5) over whole blocks, which is all that the AEAD gives it.
import type { Engine } from '@x/types';
import { fallToJs } from '@x/types/engine';
import { windowEngine } from '../core/window.js';
import { loadWordLE } from '../core/words.js';
import { binary } from '../generated/poly1305.js';

/** One message under a key that is used once. */
export interface Poly1305 {
  absorb(blocks: Uint8Array): void;
  /** Absorbs the last blocks and returns the tag. */
  finish(blocks: Uint8Array): Uint8Array;
}

export interface Poly1305Engine {
  readonly provider: Engine;
  /** The key is r and then s. */
  start(key: Uint8Array): Poly1305;
}

// The `js` engine has six limbs of 22 bits, so that every sum of products is under 2⁵³ and exact in a double.
const LIMBS = 6;
const LIMB_BITS = 22;
const LIMB_MASK = 0x3f_ffff;
const RADIX = 0x40_0000;
/** The limbs hold 132 bits, and 2¹³² is 20 modulo 2¹³⁰ − 5. */
const WRAP = 20;

/** Adds the number of four words, and `top` as its bit 128, to `limbs`. */
function addWords(limbs: Float64Array, w0: number, w1: number, w2: number, w3: number, top: number): void {
  limbs[0] += w0 & LIMB_MASK;
  limbs[1] += ((w0 >>> 22) | (w1 << 10)) & LIMB_MASK;
  limbs[2] += ((w1 >>> 12) | (w2 << 20)) & LIMB_MASK;
  limbs[3] += (w2 >>> 2) & LIMB_MASK;
  limbs[4] += ((w2 >>> 24) | (w3 << 8)) & LIMB_MASK;
  limbs[5] += (w3 >>> 14) | (top << 18);
}

function addBlock(limbs: Float64Array, bytes: Uint8Array, at: number, top: number): void {
  const w0 = loadWordLE(bytes, at);
  addWords(limbs, w0, loadWordLE(bytes, at + 4), loadWordLE(bytes, at + 8), loadWordLE(bytes, at + 12), top);
}

class JsPoly1305 implements Poly1305 {
  readonly #key: Uint8Array;
  readonly #sum = new Float64Array(LIMBS);
  readonly #product = new Float64Array(LIMBS);
  /** `WRAP` times the limbs of r, and then the limbs themselves. */
  readonly #factors = new Float64Array(2 * LIMBS);

  constructor(key: Uint8Array) {
    this.#key = key;
    const r = this.#product;
    // Section 2.5.1 clamps r.
    const clamped = (i: number): number => loadWordLE(key, 4 * i) & (i === 0 ? 0x0fff_ffff : 0x0fff_fffc);
    addWords(r, clamped(0), clamped(1), clamped(2), clamped(3), 0);
    for (let i = 0; i < LIMBS; i++) this.#factors[i] = WRAP * (this.#factors[LIMBS + i] = r[i]);
  }

  absorb(blocks: Uint8Array): void {
    const [sum, product, factors] = [this.#sum, this.#product, this.#factors];
    for (let offset = 0; offset < blocks.length; offset += 16) {
      addBlock(sum, blocks, offset, 1);
      let carry = 0;
      for (let i = 0; i < LIMBS; i++) {
        let column = carry;
        for (let j = 0; j < LIMBS; j++) column += sum[j] * factors[LIMBS + i - j];
        carry = Math.floor(column / RADIX);
        product[i] = column - carry * RADIX;
      }
      // What passed the last limb comes round to the first, and ends in the third at the latest.
      carry *= WRAP;
      for (let i = 0; i < 2; i++) {
        const column = product[i] + carry;
        carry = Math.floor(column / RADIX);
        sum[i] = column - carry * RADIX;
      }
      sum[2] = product[2] + carry;
      for (let i = 3; i < LIMBS; i++) sum[i] = product[i];
    }
  }

  finish(blocks: Uint8Array): Uint8Array {
    this.absorb(blocks);
    const sum = this.#sum;
    const topBits = 130 - LIMB_BITS * (LIMBS - 1);
    // Folding the bits from 130 on leaves less than twice the prime. It is at least the prime if adding 5 reaches bit 130.
    sum[0] += 5 * (sum[5] >>> topBits);
    sum[5] &= (1 << topBits) - 1;
    let carry = 5;
    for (let i = 0; i < LIMBS; i++) carry = (carry + sum[i]) >>> (i < LIMBS - 1 ? LIMB_BITS : topBits);
    addBlock(sum, this.#key, 16, 0);
    const tag = new Uint8Array(16);
    for (let i = 0, limb = 0, bits = 0, pending = 5 * carry; i < 16; i++, bits -= 8, pending >>>= 8) {
      if (bits < 8) {
        pending += sum[limb++] << bits;
        bits += LIMB_BITS;
      }
      tag[i] = pending;
    }
    for (const secret of [sum, this.#product, this.#factors, this.#key]) secret.fill(0);
    return tag;
  }
}

const js: Poly1305Engine = { provider: 'js', start: (key) => new JsPoly1305(key) };

/** Five limbs of eight bytes. */
const WASM_STATE_SIZE = 40;

/** No branch or address depends on key or data. */
export const wasmPoly1305 = /* @__PURE__ */ windowEngine(binary, (exports, bind): Poly1305Engine => ({
  provider: 'wasm',
  start(key) {
    const state = new Uint8Array(WASM_STATE_SIZE);
    const absorb = bind(exports.absorb, key);
    return {
      absorb: (blocks) => absorb(state, blocks),
      finish(blocks) {
        bind(exports.finish, key)(state, blocks);
        const tag = state.slice(0, 16);
        state.fill(0);
        key.fill(0);
        return tag;
      },
    };
  },
}));

export function poly1305Engine(): Poly1305Engine {
  return wasmPoly1305() ?? fallToJs('Poly1305', [wasmPoly1305], js);
}
