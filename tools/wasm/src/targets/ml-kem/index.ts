// The operations that packages/ml-kem/src/scheme.ts builds ML-KEM from. js.ts, beside it, has the same in plain code.
import {
  ciphertextSize,
  expandedKeySize,
  ML_KEM_1024,
  POLYNOMIAL_SIZE,
  SEED_SIZE,
} from '../../../../../packages/ml-kem/src/parameters.js';
import { i32, i64, WasmModule } from '../../builder/index.js';
import { addEncoding } from './encoding.js';
import { addRing } from './ring.js';
import { addSampling } from './sampling.js';

/** Implicit rejection: overwrites the secret at `target` if two ciphertexts differ, and takes the same steps if they do not. */
function addRejection(module: WasmModule): void {
  const params = { target: 'i32', source: 'i32', left: 'i32', right: 'i32', length: 'i32' } as const;
  module.export('replaceIfDifferent', { params }, (f, { target, source, left, right, length }) => {
    const difference = f.declare('i64');
    f.for(0, length, 8, (i) => {
      f.set(difference, i64.or(difference, i64.xor(i64.load(i32.add(left, i)), i64.load(i32.add(right, i)))));
    });
    const mask = f.local(i64.sar(i64.or(difference, i64.sub(0, difference)), 63));
    for (let offset = 0; offset < SEED_SIZE; offset += 8) {
      const kept = f.local(i64.load(target, offset));
      f.store(target, i64.xor(kept, i64.and(mask, i64.xor(kept, i64.load(source, offset)))), offset);
    }
  });
}

export function mlKemModule(): WasmModule {
  const module = new WasmModule('ml-kem');
  // The tables come first: everything from the sponge's STATE to END is wiped after each call.
  addRing(module);
  addEncoding(module);
  addRejection(module);
  addSampling(module);
  module.reserve(ML_KEM_1024.k * POLYNOMIAL_SIZE, 'ROW');
  module.reserve(ML_KEM_1024.k * POLYNOMIAL_SIZE, 'VECTOR');
  module.reserve(POLYNOMIAL_SIZE, 'SUM');
  module.reserve(POLYNOMIAL_SIZE, 'TERM');
  module.reserve(SEED_SIZE + 2, 'MATRIX_SEED');
  module.reserve(2 * SEED_SIZE, 'MESSAGE');
  module.reserve(2 * SEED_SIZE + 1, 'DIGEST');
  // Decapsulation needs the most: a key, two ciphertexts and the secret of a rejection.
  module.reserve(expandedKeySize(ML_KEM_1024) + 2 * ciphertextSize(ML_KEM_1024) + SEED_SIZE, 'ARGUMENTS');
  module.reserve(0, 'END');
  return module;
}

export function modules(): WasmModule[] {
  return [mlKemModule()];
}
