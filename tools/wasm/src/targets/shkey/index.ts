import { i32, i32x4, range, v128, WasmModule } from '../../builder/index.js';

const STRIPE_SIZE = 96;
const VECTOR_SIZE = 16;

/** Whole stripes that, with the source that they are copied from, stay in the first-level cache. */
const INPUT_SIZE = 128 * STRIPE_SIZE;

/**
 * SHR224's bulk work. Each vector holds two 8-byte blocks, whose first words are in lanes 0 and 2. Both lanes keep
 * Fletcher sums of their own, which are merged into those of the whole sequence at the end.
 */
function shr224(): WasmModule {
  const module = new WasmModule('shr224');
  const state = module.reserve(STRIPE_SIZE + 8, 'STATE');
  const [sumAddress, sumOfSumsAddress] = [state + STRIPE_SIZE, state + STRIPE_SIZE + 4];
  const input = module.reserve(module.constant('INPUT_SIZE', INPUT_SIZE), 'INPUT');

  module.export('absorb', { params: { length: 'i32' } }, (f, { length }) => {
    const lanes = range(STRIPE_SIZE / VECTOR_SIZE).map((i) => f.local(v128.load(state + i * VECTOR_SIZE)));
    const sums = f.declare('v128');
    const sumsOfSums = f.declare('v128');
    f.for(0, length, STRIPE_SIZE, (offset) => {
      lanes.forEach((lane, i) => {
        const blocks = f.local(v128.load(offset, input + i * VECTOR_SIZE));
        f.set(lane, i32x4.xor(lane, blocks));
        f.set(sums, i32x4.add(sums, blocks));
        f.set(sumsOfSums, i32x4.add(sumsOfSums, sums));
      });
    });
    lanes.forEach((lane, i) => f.store(state + i * VECTOR_SIZE, lane));

    // A vector's first block enters twice as many sums as there are vectors from it on; its second, one sum fewer.
    const sum = f.local(i32.load(sumAddress));
    const weighted = i32.shl(i32.add(i32x4.extract(sumsOfSums, 0), i32x4.extract(sumsOfSums, 2)), 1);
    const gain = i32.add(i32.mul(sum, i32.shr(length, 3)), i32.sub(weighted, i32x4.extract(sums, 2)));
    f.store(sumOfSumsAddress, i32.add(i32.load(sumOfSumsAddress), gain));
    f.store(sumAddress, i32.add(sum, i32x4.extract(sums, 0), i32x4.extract(sums, 2)));
  });
  return module;
}

export function modules(): WasmModule[] {
  return [shr224()];
}
