// The rounds of the `js` engine. `v` is the working vector, and `m` the block (RFC 7693, section 3.2).

/** The mixing function G, on four words of `v` and the words `x` and `y` of `m`. */
export type Mix = (
  v: Int32Array,
  m: Int32Array,
  a: number,
  b: number,
  c: number,
  d: number,
  x: number,
  y: number,
) => void;

/** G of BLAKE2s and BLAKE3. */
export const mix32: Mix = (v, m, a, b, c, d, x, y) => {
  let va = (v[a] + v[b] + m[x]) | 0;
  let vd = v[d] ^ va;
  vd = (vd >>> 16) | (vd << 16);
  let vc = (v[c] + vd) | 0;
  let vb = v[b] ^ vc;
  vb = (vb >>> 12) | (vb << 20);
  v[a] = va = (va + vb + m[y]) | 0;
  vd ^= va;
  v[d] = vd = (vd >>> 8) | (vd << 24);
  v[c] = vc = (vc + vd) | 0;
  vb ^= vc;
  v[b] = (vb >>> 7) | (vb << 25);
};

/** Adds word `j` of `from` to word `i` of `v`. A 64-bit word is two elements, the low half first. */
function add64(v: Int32Array, i: number, from: Int32Array, j: number): void {
  const left = v[2 * i];
  const right = from[2 * j];
  const low = (v[2 * i] = (left + right) | 0);
  const carry = ((left & right) | ((left | right) & ~low)) >>> 31;
  v[2 * i + 1] += from[2 * j + 1] + carry;
}

/** XORs word `j` of `v` into word `i`, and rotates that to the right by 1 to 63 bits. */
function xorRotate64(v: Int32Array, i: number, j: number, count: number): void {
  const swap = count >> 5;
  const low = v[2 * i + swap] ^ v[2 * j + swap];
  const high = v[2 * i + 1 - swap] ^ v[2 * j + 1 - swap];
  v[2 * i] = count === 32 ? low : (low >>> count) | (high << -count);
  v[2 * i + 1] = count === 32 ? high : (high >>> count) | (low << -count);
}

/** G of BLAKE2b. */
export const mix64: Mix = (v, m, a, b, c, d, x, y) => {
  add64(v, a, v, b);
  add64(v, a, m, x);
  xorRotate64(v, d, a, 32);
  add64(v, c, v, d);
  xorRotate64(v, b, c, 24);
  add64(v, a, v, b);
  add64(v, a, m, y);
  xorRotate64(v, d, a, 16);
  add64(v, c, v, d);
  xorRotate64(v, b, c, 63);
};

/** Each round mixes the columns of `v`, seen as four rows of four words, and then its diagonals. */
export function runRounds(mix: Mix, v: Int32Array, m: Int32Array, schedule: Uint8Array): void {
  for (let at = 0; at < schedule.length; at += 2) {
    const column = (at >> 1) & 3;
    const slant = (at >> 3) & 1;
    const b = 4 + ((column + slant) & 3);
    const c = 8 + ((column + 2 * slant) & 3);
    const d = 12 + ((column + 3 * slant) & 3);
    mix(v, m, column, b, c, d, schedule[at], schedule[at + 1]);
  }
}
