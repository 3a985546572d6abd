import { stepsOf, type Step } from '../../../../../packages/shalg-hash/src/ripemd160-steps.js';
import { addCompression } from '../../block-hash/module.js';
import { i32, range, WasmModule, type FunctionBuilder, type Local, type Value } from '../../builder/index.js';

/** The five Boolean functions as terms to add, arranged so that `x`, the newest word, is needed last. */
const MIXERS: ((x: Local, y: Local, z: Local) => Value[])[] = [
  (x, y, z) => [i32.xor(y, z, x)],
  (x, y, z) => [i32.xor(z, i32.and(x, i32.xor(y, z)))],
  (x, y, z) => [i32.xor(z, i32.or(x, i32.not(y)))],
  // The two halves of a choice share no bit, so adding them joins them.
  (x, y, z) => [i32.and(y, i32.not(z)), i32.and(x, z)],
  (x, y, z) => [i32.xor(x, i32.or(y, i32.not(z)))],
];

function emitStep(f: FunctionBuilder, [a, b, c, d, e]: Local[], step: Step, block: Local): Local[] {
  const sum = i32.add(i32.load(block, 4 * step.word), step.constant, a, ...MIXERS[step.mixer](b, c, d));
  return [e, f.local(i32.add(i32.rotl(sum, step.shift), e)), b, f.local(i32.rotl(c, 10)), d];
}

/** Takes the two lines step for step, so that the processor runs them side by side. */
export function ripemd160Module(): WasmModule {
  const [leftSteps, rightSteps] = [stepsOf('left'), stepsOf('right')];
  return addCompression(new WasmModule('ripemd160'), {
    word: i32,
    stateWords: 5,
    littleEndian: true,
    emitBlock(f, state, block) {
      let [left, right] = [state, state];
      for (const t of range(80)) {
        left = emitStep(f, left, leftSteps[t], block);
        right = emitStep(f, right, rightSteps[t], block);
      }
      return range(5).map((i) => i32.add(state[(i + 1) % 5], left[(i + 2) % 5], right[(i + 3) % 5]));
    },
  });
}
