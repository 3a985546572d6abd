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

const high = (column: number): number => Math.floor(column / RADIX);
const low = (column: number): number => column - high(column) * RADIX;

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
  readonly #r = new Float64Array(LIMBS);

  constructor(key: Uint8Array) {
    this.#key = key;
    // Section 2.5.1 clamps r.
    const clamped = (i: number): number => loadWordLE(key, 4 * i) & (i === 0 ? 0x0fff_ffff : 0x0fff_fffc);
    addWords(this.#r, clamped(0), clamped(1), clamped(2), clamped(3), 0);
  }

  // prettier-ignore
  absorb(blocks: Uint8Array): void {
    const sum = this.#sum;
    const [r0, r1, r2, r3, r4, r5] = this.#r;
    const w1 = WRAP * r1, w2 = WRAP * r2, w3 = WRAP * r3, w4 = WRAP * r4, w5 = WRAP * r5;
    for (let offset = 0; offset < blocks.length; offset += 16) {
      addBlock(sum, blocks, offset, 1);
      const h0 = sum[0], h1 = sum[1], h2 = sum[2], h3 = sum[3], h4 = sum[4], h5 = sum[5];
      const c0 = h0 * r0 + h1 * w5 + h2 * w4 + h3 * w3 + h4 * w2 + h5 * w1;
      const c1 = h0 * r1 + h1 * r0 + h2 * w5 + h3 * w4 + h4 * w3 + h5 * w2;
      const c2 = h0 * r2 + h1 * r1 + h2 * r0 + h3 * w5 + h4 * w4 + h5 * w3;
      const c3 = h0 * r3 + h1 * r2 + h2 * r1 + h3 * r0 + h4 * w5 + h5 * w4;
      const c4 = h0 * r4 + h1 * r3 + h2 * r2 + h3 * r1 + h4 * r0 + h5 * w5;
      const c5 = h0 * r5 + h1 * r4 + h2 * r3 + h3 * r2 + h4 * r1 + h5 * r0;
      // Two passes, each moving every carry one limb on, leave each limb under 2²² + 2¹⁶.
      const d0 = low(c0) + WRAP * high(c5), d1 = low(c1) + high(c0), d2 = low(c2) + high(c1);
      const d3 = low(c3) + high(c2), d4 = low(c4) + high(c3), d5 = low(c5) + high(c4);
      sum[0] = low(d0) + WRAP * high(d5); sum[1] = low(d1) + high(d0); sum[2] = low(d2) + high(d1);
      sum[3] = low(d3) + high(d2); sum[4] = low(d4) + high(d3); sum[5] = low(d5) + high(d4);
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
    for (const secret of [sum, this.#r, this.#key]) secret.fill(0);
    return tag;
  }
}

const js: Poly1305Engine = { provider: 'js', start: (key) => new JsPoly1305(key) };

/** Five limbs of eight bytes, and then the tag. */
const WASM_STATE_SIZE = 56;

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
        const tag = state.slice(-16);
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
