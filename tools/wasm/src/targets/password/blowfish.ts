// The costly loop of bcrypt's key schedule (Provos and Mazières, "A Future-Adaptable Password Scheme", section 4).
// Blowfish looks up its S-boxes at secret addresses, by design.
import { i32, range, WasmModule, type FunctionBuilder, type Local, type Value } from '../../builder/index.js';

const ROUNDS = 16;
const SUBKEYS_SIZE = 4 * (ROUNDS + 2);
const BOX_SIZE = 4 * 256;
const STATE_SIZE = SUBKEYS_SIZE + 4 * BOX_SIZE;
/** Far more than the rounding of some ten thousand terms can reach. */
const GUARD_BITS = 64n;

/** arctan(1 / x) by its power series, in units of 1 / `one`. */
function arctanOfInverse(x: bigint, one: bigint): bigint {
  let sum = 0n;
  for (let power = one / x, n = 1n; power !== 0n; power /= -x * x, n += 2n) sum += power / n;
  return sum;
}

/** Blowfish's initial state is the fraction of π. Machin's formula gives it: π = 16 arctan(1/5) − 4 arctan(1/239). */
function fractionOfPi(size: number): Uint8Array {
  const one = 1n << (BigInt(8 * size) + GUARD_BITS);
  const pi = 16n * arctanOfInverse(5n, one) - 4n * arctanOfInverse(239n, one);
  return Buffer.from((pi >> GUARD_BITS).toString(16).slice(1), 'hex');
}

/** Encrypts `block` in place, under the state at address `state`. */
function encrypt(f: FunctionBuilder, state: number, block: Local[]): void {
  const subkey = (i: number): Value => i32.load(0, state + 4 * i);
  const lookUp = (word: Value, box: number): Value => {
    const scaled = box === 3 ? i32.shl(word, 2) : i32.shr(word, 22 - 8 * box);
    return i32.load(i32.and(scaled, BOX_SIZE - 4), state + SUBKEYS_SIZE + box * BOX_SIZE);
  };
  let [left, right] = [f.local(i32.xor(block[0], subkey(0))), block[1]];
  for (let round = 1; round <= ROUNDS; round++) {
    // The subkey goes in first, because it does not have to wait for the lookups.
    const keyed = f.local(i32.xor(right, subkey(round)));
    const [a, b, c, d] = range(4).map((box) => lookUp(left, box));
    [left, right] = [f.local(i32.xor(keyed, i32.add(i32.xor(i32.add(a, b), c), d))), left];
  }
  f.set(block[0], i32.xor(right, subkey(ROUNDS + 1)));
  f.set(block[1], left);
}

export function blowfishModule(): WasmModule {
  const module = new WasmModule('blowfish');
  module.tables.set('INITIAL_STATE', fractionOfPi(STATE_SIZE));
  const state = module.reserve(STATE_SIZE, 'STATE');
  const keys = [module.reserve(SUBKEYS_SIZE, 'FIRST_KEY'), module.reserve(SUBKEYS_SIZE, 'SECOND_KEY')];
  module.reserve(0, 'END');

  const expandKey = module.func('expandKey', { params: { key: 'i32' } }, (f, { key }) => {
    f.for(0, SUBKEYS_SIZE, 4, (i) => f.store(i, i32.xor(i32.load(i, state), i32.load(i32.add(key, i))), state));
    const block = range(2).map(() => f.local(i32.const(0)));
    f.for(0, STATE_SIZE, 8, (offset) => {
      encrypt(f, state, block);
      block.forEach((word, i) => f.store(offset, word, state + 4 * i));
    });
  });

  module.export('stretch', { params: { count: 'i32' } }, (f, { count }) => {
    f.for(0, count, 1, () => keys.forEach((key) => f.call(expandKey, key)));
  });
  return module;
}
