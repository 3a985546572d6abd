import { i32, type Callee, type FunctionBuilder, type Value } from '../../builder/index.js';
import type { RunTimeMontgomery } from '../../montgomery/run-time.js';
import { bitAt, mirroredLadder } from './exponent.js';

// The XTR ladder; `quadratic-field.ts` in the package has the same formulas on BigInt. Coordinates are left unreduced:
// below p in the base, 2p in the outer traces and 4p in the middle one, so no sum of products reaches 64p².

/** The addresses of an element's two coordinates. */
type Element = readonly [number, number];

function reserveElement(field: RunTimeMontgomery, name?: string): Element {
  return [field.layout.register(name && `${name}_1`), field.layout.register(name && `${name}_2`)];
}

/** `doubleTrace(out₁, out₂, x₁, x₂)` stores x² − 2x^p, which is (x₂(x₂ − 2x₁ − 2), x₁(x₁ − 2x₂ − 2)). */
function defineDoubleTrace(field: RunTimeMontgomery, two: number): Callee {
  const factor = field.linear('doublingFactor', { own: 1, other: -2, two: -1 }, 9);
  const [first, second] = reserveElement(field);
  const params = { out1: 'i32', out2: 'i32', x1: 'i32', x2: 'i32' } as const;
  return field.layout.module.func('doubleTrace', { params }, (f, { out1, out2, x1, x2 }) => {
    f.call(factor, first, x2, x1, two);
    f.call(factor, second, x1, x2, two);
    // `out` may be `x`, so x₁ is read before out₁ is written.
    f.call(field.multiply, second, x1, second, field.zero);
    f.call(field.multiply, out1, x2, first, field.zero);
    f.call(field.swap, out2, second, 1);
  });
}

/** Returns an emitter of out = x·z − y·z^p + w^p. */
function defineAddTraces(field: RunTimeMontgomery): (f: FunctionBuilder, ...elements: Element[]) => void {
  const minusMinus = field.linear('minusMinus', { a: 1, b: -1, c: -1 }, 3);
  const minusPlus = field.linear('minusPlus', { a: 1, b: -1, c: 1 }, 2);
  const factor = field.layout.register();
  return (f, [out1, out2], [x1, x2], [y1, y2], [z1, z2], [w1, w2]) => {
    const addProduct = (z: number, combine: Callee, ...terms: number[]): void => {
      f.call(combine, factor, ...terms);
      f.call(field.addProduct, z, factor);
    };
    addProduct(z1, minusMinus, y1, x2, y2);
    addProduct(z2, minusPlus, x2, x1, y2);
    f.call(field.reduce, out1, w2);
    addProduct(z1, minusPlus, x1, x2, y1);
    addProduct(z2, minusMinus, y2, x1, y1);
    f.call(field.reduce, out2, w1);
  };
}

/** `trace(bits)` takes 3 in `TRACE`, 2 in `TWO` and the trace of h in `BASE`, and leaves the trace of h^k in `TRACE`. */
export function defineTrace(field: RunTimeMontgomery, exponent: number): void {
  const { layout } = field;
  const [near, base] = [reserveElement(field, 'TRACE'), reserveElement(field, 'BASE')];
  const [middle, far, sum] = [reserveElement(field), reserveElement(field), reserveElement(field)];
  const doubleTrace = defineDoubleTrace(field, layout.register('TWO'));
  const addTraces = defineAddTraces(field);
  layout.module.export('trace', { params: { bits: 'i32' } }, (f, { bits }) => {
    const swap = (a: Element, b: Element, bit: Value): void => a.forEach((_, i) => f.call(field.swap, a[i], b[i], bit));
    middle.forEach((coordinate, i) => f.copy(coordinate, base[i], layout.size));
    f.call(doubleTrace, ...far, ...base);
    // The traces at 2j, 2j + 1 and 2j + 2 follow the bits of ⌊k/2⌋, and the last bit picks one of the first two.
    mirroredLadder(f, exponent, bits, 1, {
      mirror(bit) {
        swap(near, far, bit);
        f.call(field.swap, ...base, bit);
      },
      step() {
        addTraces(f, sum, near, [base[1], base[0]], middle, far);
        f.call(doubleTrace, ...near, ...near);
        f.call(doubleTrace, ...far, ...middle);
        swap(middle, sum, i32.const(1));
      },
    });
    swap(near, middle, f.local(bitAt(exponent, i32.const(0))));
  });
}
