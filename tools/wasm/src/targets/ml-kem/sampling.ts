// The hashes of FIPS 203, section 4.1, and the polynomials that are drawn from them (section 4.2.2).
import { N, POLYNOMIAL_SIZE, Q, SEED_SIZE, WHOLE } from '../../../../../packages/ml-kem/src/parameters.js';
import { STATE_SIZE } from '../../../../../packages/sha3/src/constants.js';
import { i32, range, type FunctionBuilder, type Operand, type Value, type WasmModule } from '../../builder/index.js';
import { addSponge } from '../../keccak/sponge.js';

/** The bytes in a block, and the byte that starts the padding (FIPS 202, appendix B.2). */
type Shape = readonly [rate: number, suffix: number];

const SHA3_256: Shape = [136, 0x06];
const SHA3_512: Shape = [72, 0x06];
const SHAKE128: Shape = [168, 0x1f];
const SHAKE256: Shape = [136, 0x1f];

/** Turns 2η bits at `source` into each coefficient (algorithm 8), four at a time. */
function emitNoise(f: FunctionBuilder, target: Value, source: number, eta: number): void {
  const lowestOfEachGroup = range(8).reduce((mask, group) => mask | (1 << (eta * group)), 0);
  const input = f.local(i32.const(source));
  f.for(target, i32.add(target, POLYNOMIAL_SIZE), 8, (address) => {
    const word = f.local(i32.load(input));
    const [first, ...rest] = range(eta).map((bit) => i32.and(i32.shr(word, bit), lowestOfEachGroup));
    const sums = f.local(i32.add(first, ...rest));
    const sum = (group: number): Value => i32.and(i32.shr(sums, eta * group), 3);
    for (const i of range(4)) f.store(address, i32.sub(sum(2 * i), sum(2 * i + 1)), 2 * i, 16);
    f.advance(input, eta);
  });
}

/** Exports `hashH`, `hashG`, `hashJ`, `sampleUniform` and `sampleNoise`. Secrets stay in the memory from `STATE` on. */
export function addSampling(module: WasmModule): void {
  const { state, permute, absorb } = addSponge(module);
  const noise = module.reserve((N / 4) * 3);

  /** Leaves the first block of output in the state. */
  function emitHash(f: FunctionBuilder, [rate, suffix]: Shape, input: Value, length: Operand): void {
    const flip = (offset: Operand, bits: number): void =>
      f.store(offset, i32.xor(i32.load8(offset, state), bits), state, 8);
    f.fill(state, 0, STATE_SIZE);
    flip(f.result(absorb, rate, input, length), suffix);
    flip(rate - 1, 0x80);
    f.call(permute);
  }

  const hashes = [
    ['hashH', SHA3_256, SEED_SIZE],
    ['hashG', SHA3_512, 2 * SEED_SIZE],
    ['hashJ', SHAKE256, SEED_SIZE],
  ] as const;
  for (const [name, shape, size] of hashes) {
    module.export(name, { params: { target: 'i32', input: 'i32', length: 'i32' } }, (f, { target, input, length }) => {
      emitHash(f, shape, input, length);
      f.copy(target, state, size);
    });
  }

  // Algorithm 7. The seed is public, so the steps may depend on it. A candidate that is too large is overwritten by the next.
  module.export('sampleUniform', { params: { target: 'i32', seed: 'i32' } }, (f, { target, seed }) => {
    const end = f.local(i32.add(target, POLYNOMIAL_SIZE));
    emitHash(f, SHAKE128, seed, SEED_SIZE + 2);
    f.doWhile(() => {
      f.for(state, state + SHAKE128[0], 3, (address) => {
        const pair = f.local(i32.load(address));
        for (const shift of [0, WHOLE]) {
          const candidate = f.local(i32.and(i32.shr(pair, shift), 2 ** WHOLE - 1));
          f.store(target, candidate, 0, 16);
          f.advance(target, i32.shl(i32.lt(candidate, Q), 1));
          f.if(i32.eq(target, end), () => f.return());
        }
      });
      f.call(permute);
    }, i32.const(1));
  });

  module.export('sampleNoise', { params: { target: 'i32', seed: 'i32', eta: 'i32' } }, (f, { target, seed, eta }) => {
    const [rate] = SHAKE256;
    emitHash(f, SHAKE256, seed, SEED_SIZE + 1);
    f.if(
      i32.eq(eta, 2),
      () => emitNoise(f, target, state, 2),
      () => {
        // The 192 bytes of η = 3 take a second block.
        f.copy(noise, state, rate);
        f.call(permute);
        f.copy(noise + rate, state, (N / 4) * 3 - rate);
        emitNoise(f, target, noise, 3);
      },
    );
  });
}
