import { WasmModule } from '../../builder/index.js';
import { RunTimeMontgomery } from '../../montgomery/run-time.js';
import { defineIsNonSquare } from './jacobi.js';
import { defineLadder, definePowerOfTwo } from './sequences.js';
import { defineTrace } from './trace.js';

/** The default limit on LUC moduli. Longer ones fall to the `js` engine. */
const MAX_BITS = 16_384;

/** The numbers that the TypeScript side keeps between calls. */
const REGISTERS = ['R_SQUARED', 'UNIT', 'X', 'LOW', 'HIGH', 'MINUS_TWO', 'MINUS_X', 'SAVED'];

/** The ladders of XTR, LUC and the primality tests, over a modulus that is given at run time. */
export function modules(): WasmModule[] {
  const module = new WasmModule('ladders');
  const field = new RunTimeMontgomery(module, MAX_BITS);
  const { layout } = field;
  for (const name of REGISTERS) layout.register(name);
  layout.register('WIDE', 2);
  // An XTR cofactor is twice as long as p.
  const exponent = layout.register('EXPONENT', 2);
  const otherExponent = layout.register('NON_SQUARE_EXPONENT');

  field.linear('subtract', { a: 1, b: -1 }, 1);
  defineLadder(field, exponent);
  definePowerOfTwo(field, exponent);
  defineTrace(field, exponent);
  // The symbol never reaches TypeScript, where it could become a branch.
  const isNonSquare = defineIsNonSquare(layout);
  module.export('chooseExponent', { params: { discriminant: 'i32', bits: 'i32' } }, (f, { discriminant, bits }) => {
    f.call(field.swap, exponent, otherExponent, f.result(isNonSquare, discriminant, bits));
  });
  module.reserve(0, 'MEMORY_END');
  return [module];
}
