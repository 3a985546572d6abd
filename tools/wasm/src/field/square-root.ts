// Square roots, for decompressing points. Their input is public.
import { i32, type Callee, type FunctionBuilder, type Operand } from '../builder/index.js';
import { modPow } from './integers.js';
import type { Address } from './workspace.js';
import type { Field } from './field.js';
import { operations } from './operations.js';

/** Squares `a` in place, `count` times. */
function squareRepeatedly(f: FunctionBuilder, field: Field, a: Address, count: Operand): Address {
  const routine = field.routine('squareRepeatedly', ['element', 'times'], (body, { element, times }) => {
    body.for(0, times, 1, () => operations(body, field).square(element, element));
  });
  f.call(routine, a, count);
  return a;
}

/** Raises to a constant exponent. Those of these primes are long runs of ones, which take few multiplications. */
export function power(f: FunctionBuilder, field: Field, base: Address, exponent: bigint): Address {
  const { multiply, copy } = operations(f, field);
  const bits = exponent.toString(2);
  // Each run is base^(2^length − 1). The longest comes first.
  const runs = [{ length: 1, element: base }];
  while (bits.startsWith('1'.repeat(2 * runs[0].length))) {
    const { length, element } = runs[0];
    runs.unshift({ length: 2 * length, element: multiply(squareRepeatedly(f, field, copy(element), length), element) });
  }

  const result = copy(runs[0].element);
  let done = runs[0].length;
  for (let position = done; position < bits.length; position = Math.max(position + 1, done)) {
    const run = runs.find(({ length }) => bits.startsWith('1'.repeat(length), position));
    if (!run) continue;
    multiply(squareRepeatedly(f, field, result, position + run.length - done), run.element, result);
    done = position + run.length;
  }
  return squareRepeatedly(f, field, result, bits.length - done);
}

function smallestNonSquare(prime: bigint): bigint {
  let candidate = 2n;
  while (modPow(candidate, prime / 2n, prime) === 1n) candidate++;
  return candidate;
}

/** Tonelli and Shanks's algorithm, which is one power if p ≡ 3 (mod 4). Gives 1 if `a` has a root, and else 0. */
export function squareRootRoutine(field: Field): Callee {
  const { prime } = field;
  const twos = (prime - 1n).toString(2).split('1').at(-1)?.length ?? 0;
  const oddPart = prime >> BigInt(twos);
  return field.routine(
    'squareRoot',
    ['root', 'a'],
    (f, { root, a }) => {
      const { multiply, square, subtract, copy, isZero } = operations(f, field);
      const rootOverA = power(f, field, a, oddPart / 2n);
      multiply(rootOverA, a, root);
      if (twos > 1) {
        // Throughout, root² = a · error, and each round halves the bound on the order of the error.
        const error = multiply(rootOverA, root);
        const correction = copy(field.constant(modPow(smallestNonSquare(prime), oddPart, prime)));
        f.for(0, twos - 1, 1, (round) => {
          const sign = squareRepeatedly(f, field, copy(error), i32.sub(twos - 2, round));
          f.if(i32.eqz(isZero(subtract(sign, field.constant(1n)))), () => {
            multiply(root, correction, root);
            multiply(error, square(correction), error);
          });
          square(correction, correction);
        });
      }
      return isZero(subtract(square(root), a));
    },
    'i32',
  );
}
