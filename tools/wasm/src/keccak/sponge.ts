import { i32, i64, type Callee, type WasmModule } from '../builder/index.js';
import { addPermutation } from './permutation.js';

/** The address of the state, and the functions that work on it. */
export interface Sponge {
  readonly state: number;
  readonly permute: Callee;
  /** `absorb(rate, input, length)` permutes after each whole block, and returns the length of the rest, which is only XORed in. */
  readonly absorb: Callee;
}

/** Gives `module` a Keccak sponge (FIPS 202, section 4). */
export function addSponge(module: WasmModule): Sponge {
  const { state, permute } = addPermutation(module);
  const params = { rate: 'i32', input: 'i32', length: 'i32' } as const;
  const absorb = module.export('absorb', { params, result: 'i32' }, (f, { rate, input, length }) => {
    f.while(i32.ge(length, rate), () => {
      f.for(0, rate, 8, (i) => f.store(i, i64.xor(i64.load(i, state), i64.load(i32.add(input, i))), state));
      f.call(permute);
      f.advance(input, rate);
      f.set(length, i32.sub(length, rate));
    });
    const lanesEnd = f.local(i32.and(length, -8));
    f.for(0, lanesEnd, 8, (i) => f.store(i, i64.xor(i64.load(i, state), i64.load(i32.add(input, i))), state));
    f.for(lanesEnd, length, 1, (i) => f.store(i, i32.xor(i32.load8(i, state), i32.load8(i32.add(input, i))), state, 8));
    return length;
  });
  return { state, permute, absorb };
}
