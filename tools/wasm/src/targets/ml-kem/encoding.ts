// Polynomials to bytes and back (FIPS 203, section 4.2.1). With 12 bits a coefficient is written whole; with fewer, compressed.
import {
  POLYNOMIAL_SIZE,
  Q,
  RECIPROCAL,
  RECIPROCAL_BITS,
  WHOLE,
} from '../../../../../packages/ml-kem/src/parameters.js';
import { i32, i64, loadInstruction, type FunctionBuilder, type Value, type WasmModule } from '../../builder/index.js';

const loadCoefficient = loadInstruction('i64.load16_s', 'i64');
const params = { target: 'i32', source: 'i32', bits: 'i32' } as const;

/** Gives the bits from bit `position` of `source` on, of which at least 25 are right. It reads up to 3 bytes past them. */
function loadBits(source: Value, position: Value): Value {
  return i32.shr(i32.load(i32.add(source, i32.shr(position, 3))), i32.and(position, 7));
}

/** Emits `loop` twice, so that the choice between whole and compressed coefficients is made once. */
function emitForWidth(f: FunctionBuilder, bits: Value, loop: (isWhole: boolean) => void): void {
  f.if(
    i32.eq(bits, WHOLE),
    () => loop(true),
    () => loop(false),
  );
}

/** Exports `encode` and `decode`. */
export function addEncoding(module: WasmModule): void {
  module.export('encode', { params }, (f, { target, source, bits }) => {
    const width = f.local(i64.extend(bits));
    const mask = f.local(i64.sub(i64.shl(1, width), 1));
    const compress = (x: Value): Value =>
      i64.and(i64.shr(i64.mul(i64.add(i64.shl(x, width), Q >> 1), RECIPROCAL), RECIPROCAL_BITS), mask);
    const [pending, count] = [f.declare('i64'), f.declare('i64')];
    emitForWidth(f, bits, (isWhole) => {
      f.for(source, i32.add(source, POLYNOMIAL_SIZE), 2, (address) => {
        const signed = f.local(loadCoefficient(address));
        const x = i64.add(signed, i64.and(i64.sar(signed, 63), Q));
        f.set(pending, i64.or(pending, i64.shl(isWhole ? x : compress(x), count)));
        f.set(count, i64.add(count, width));
        f.if(i64.ge(count, 32), () => {
          f.store(target, pending, 0, 32);
          f.advance(target, 4);
          f.set(pending, i64.shr(pending, 32));
          f.set(count, i64.sub(count, 32));
        });
      });
    });
  });

  module.export('decode', { params }, (f, { target, source, bits }) => {
    const mask = f.local(i32.sub(i32.shl(1, bits), 1));
    const half = f.local(i32.shl(1, i32.sub(bits, 1)));
    const position = f.declare('i32');
    emitForWidth(f, bits, (isWhole) => {
      f.for(target, i32.add(target, POLYNOMIAL_SIZE), 2, (address) => {
        const y = i32.and(loadBits(source, position), mask);
        // Twelve bits can hold q or more, and then q is taken off.
        const whole = (value: Value): Value => i32.sub(value, i32.and(i32.sar(i32.sub(Q - 1, value), 31), Q));
        f.store(address, isWhole ? whole(f.local(y)) : i32.shr(i32.add(i32.mul(y, Q), half), bits), 0, 16);
        f.advance(position, bits);
      });
    });
  });
}
