// SAFER K and SK (Massey). The lookups depend on key and data. Bytes are held in wider numbers, whose low 8 bits count.
import type { Operation } from '../core/kernel.js';
import type { KernelFactory } from './block-cipher.js';

interface Tables {
  exp: Uint8Array;
  log: Uint8Array;
}

let tables: Tables | undefined;

/** Powers of 45 mod 257, with 256 written as 0, and their logarithms. */
function buildTables(): Tables {
  const exp = new Uint8Array(256);
  const log = new Uint8Array(256);
  for (let x = 0, power = 1; x < 256; x++, power = (power * 45) % 257) {
    exp[x] = power;
    log[power & 255] = x;
  }
  return { exp, log };
}

/** Returns the 2r + 1 subkeys. The `strengthened` schedule of SK takes its bytes from a moving place among nine. */
export function expandSaferKey(key: Uint8Array, rounds: number, strengthened: boolean): Uint8Array {
  const { exp } = (tables ??= buildTables());
  const withParity = (half: Uint8Array): number[] => [...half, half.reduce((parity, byte) => parity ^ byte)];
  const halves = [withParity(key.subarray(-8)), withParity(key.subarray(0, 8))];
  const subkeys = new Uint8Array(8 * (2 * rounds + 1));
  subkeys.set(key.subarray(-8));
  for (let m = 1; m <= 2 * rounds; m++) {
    const rotation = (3 * m) % 8;
    for (let j = 0; j < 8; j++) {
      const byte = halves[m % 2][strengthened ? (j + m) % 9 : j];
      subkeys[8 * m + j] = ((byte << rotation) | (byte >> (8 - rotation))) + exp[exp[(9 * m + j + 10) & 255]];
    }
  }
  return subkeys;
}

/** XORs the last subkey in at positions 0, 3, 4 and 7, and adds or subtracts it at the others. */
function mixLastKey(x: Uint8Array, subkeys: Uint8Array, sign: 1 | -1): void {
  for (let i = 0, k = subkeys.length - 8; i < 8; i += 4, k += 4) {
    x[i] ^= subkeys[k];
    x[i + 1] += Math.imul(sign, subkeys[k + 1]);
    x[i + 2] += Math.imul(sign, subkeys[k + 2]);
    x[i + 3] ^= subkeys[k + 3];
  }
}

/** Transforms the eight bytes of `x`. */
type Rounds = (x: Uint8Array, subkeys: Uint8Array, tables: Tables) => void;

const encryptBlock: Rounds = (x, key, { exp, log }) => {
  for (let k = 0; k < key.length - 8; k += 16) {
    let a = exp[x[0] ^ key[k]] + key[k + 8];
    let b = log[(x[1] + key[k + 1]) & 255] ^ key[k + 9];
    let c = log[(x[2] + key[k + 2]) & 255] ^ key[k + 10];
    let d = exp[x[3] ^ key[k + 3]] + key[k + 11];
    let e = exp[x[4] ^ key[k + 4]] + key[k + 12];
    let f = log[(x[5] + key[k + 5]) & 255] ^ key[k + 13];
    let g = log[(x[6] + key[k + 6]) & 255] ^ key[k + 14];
    let h = exp[x[7] ^ key[k + 7]] + key[k + 15];
    // `a += b += a` is the pseudo-Hadamard transform (a, b) ← (2a + b, a + b). The third layer is stored reordered.
    a += b += a;
    c += d += c;
    e += f += e;
    g += h += g;
    a += c += a;
    b += d += b;
    e += g += e;
    f += h += f;
    x[0] = a + (x[1] = a + e);
    x[2] = b + (x[3] = b + f);
    x[4] = c + (x[5] = c + g);
    x[6] = d + (x[7] = d + h);
  }
  mixLastKey(x, key, 1);
};

const decryptBlock: Rounds = (x, key, { exp, log }) => {
  mixLastKey(x, key, -1);
  for (let k = key.length - 24; k >= 0; k -= 16) {
    let a = x[0] - x[1];
    let b = x[2] - x[3];
    let c = x[4] - x[5];
    let d = x[6] - x[7];
    let e = x[1] - a;
    let f = x[3] - b;
    let g = x[5] - c;
    let h = x[7] - d;
    // `b -= a -= b` undoes the transform: (a, b) ← (a − b, 2b − a).
    c -= a -= c;
    d -= b -= d;
    g -= e -= g;
    h -= f -= h;
    b -= a -= b;
    d -= c -= d;
    f -= e -= f;
    h -= g -= h;
    x[0] = log[(a - key[k + 8]) & 255] ^ key[k];
    x[1] = exp[(b ^ key[k + 9]) & 255] - key[k + 1];
    x[2] = exp[(c ^ key[k + 10]) & 255] - key[k + 2];
    x[3] = log[(d - key[k + 11]) & 255] ^ key[k + 3];
    x[4] = log[(e - key[k + 12]) & 255] ^ key[k + 4];
    x[5] = exp[(f ^ key[k + 13]) & 255] - key[k + 5];
    x[6] = exp[(g ^ key[k + 14]) & 255] - key[k + 6];
    x[7] = log[(h - key[k + 15]) & 255] ^ key[k + 7];
  }
};

export const jsSafer: KernelFactory = (subkeys) => {
  const boxes = (tables ??= buildTables());
  const block = new Uint8Array(8);
  const blockwise =
    (rounds: Rounds): Operation =>
    (input, output) => {
      for (let offset = 0; offset < input.length; offset += 8) {
        for (let i = 0; i < 8; i++) block[i] = input[offset + i];
        rounds(block, subkeys, boxes);
        for (let i = 0; i < 8; i++) output[offset + i] = block[i];
      }
    };
  return { provider: 'js', encrypt: blockwise(encryptBlock), decrypt: blockwise(decryptBlock) };
};
