// Keccak-f[1600] (FIPS 202, section 3). Lane (x, y) has the index x + 5y.
import { RHO_OFFSETS, ROUNDS, STATE_SIZE, roundConstants } from '../../../../packages/sha3/src/constants.js';
import { i64, range, type Callee, type FunctionBuilder, type Value, type WasmModule } from '../builder/index.js';

/**
 * Scalar WebAssembly has no AND-NOT. With these lanes kept complemented, χ needs one NOT in each plane in place of five
 * (Keccak implementation overview, section 2.2).
 */
const COMPLEMENTED_LANES = [1, 2, 8, 12, 17, 20];

/** A lane, or its complement. */
interface Lane {
  readonly value: Value;
  readonly complemented: boolean;
}

const isComplemented = (index: number): boolean => COMPLEMENTED_LANES.includes(index);

function xor(...lanes: Lane[]): Lane {
  const [first, ...rest] = lanes.map(({ value }) => value);
  return { value: i64.xor(first, ...rest), complemented: lanes.filter((lane) => lane.complemented).length % 2 === 1 };
}

/** Gives ¬b ∧ c in one instruction, which De Morgan's law allows when just one of them is complemented. */
function andNot(b: Lane, c: Lane): Lane[] {
  if (b.complemented === c.complemented) return [];
  return [{ value: (b.complemented ? i64.and : i64.or)(b.value, c.value), complemented: c.complemented }];
}

/** Emits χ on plane `y`. It tries each lane as the one to negate, until every result has the form in which it is kept. */
function chi(f: FunctionBuilder, plane: Lane[], y: number): Value[] {
  const negation = f.declare('i64');
  for (const [negated, { value, complemented }] of plane.entries()) {
    const forms = (x: number): Lane[] =>
      x % 5 === negated ? [plane[negated], { value: negation, complemented: !complemented }] : [plane[x % 5]];
    const results = range(5).flatMap((x) =>
      forms(x + 1)
        .flatMap((b) => forms(x + 2).flatMap((c) => andNot(b, c)))
        .flatMap((product) => forms(x).map((a) => xor(product, a)))
        .filter((result) => result.complemented === isComplemented(x + 5 * y))
        .slice(0, 1),
    );
    if (results.length < 5) continue;
    f.set(negation, i64.not(value));
    return results.map((result) => result.value);
  }
  throw new Error(`plane ${y} needs more than one NOT`);
}

/** Emits a round from the state at `source` to that at `target`. The lanes stay in memory, since 25 outnumber the registers. */
function emitRound(f: FunctionBuilder, source: number, target: number, roundConstant: Value): void {
  const keep = ({ value, complemented }: Lane): Lane => ({ value: f.local(value), complemented });
  const rotate = (lane: Lane, count: number): Lane => (count ? { ...lane, value: i64.rotl(lane.value, count) } : lane);
  const load = (index: number): Lane => ({ value: i64.load(source + 8 * index), complemented: isComplemented(index) });

  const parities = range(5).map((x) => {
    const parity = keep(xor(...range(5).map((y) => load(x + 5 * y))));
    // Nothing reads this store. Without it, Node 20 loads all 25 lanes before the first XOR, and spills them.
    f.store(target + 8 * x, parity.value);
    return parity;
  });
  const theta = range(5).map((x) => keep(xor(rotate(parities[(x + 1) % 5], 1), parities[(x + 4) % 5])));
  for (const y of range(5)) {
    // π brings lane (x + 3y, x) to (x, y).
    const plane = range(5).map((x) => {
      const column = (x + 3 * y) % 5;
      return keep(rotate(xor(load(column + 5 * x), theta[column]), RHO_OFFSETS[column + 5 * x]));
    });
    for (const [x, value] of chi(f, plane, y).entries()) {
      f.store(target + 8 * (x + 5 * y), x + y === 0 ? i64.xor(value, roundConstant) : value);
    }
  }
}

/** Reserves `STATE` and exports `permute`. Traces of the state stay in the memory that follows it, up to the next `reserve`. */
export function addPermutation(module: WasmModule): { state: number; permute: Callee } {
  const constants = module.data(new Uint8Array(roundConstants().buffer));
  const state = module.reserve(2 * STATE_SIZE, 'STATE');
  const spare = state + STATE_SIZE;
  const permute = module.export('permute', { params: {} }, (f) => {
    const complement = (): void => {
      for (const index of COMPLEMENTED_LANES) f.store(state + 8 * index, i64.not(i64.load(state + 8 * index)));
    };
    complement();
    f.for(0, 8 * ROUNDS, 16, (offset) => {
      emitRound(f, state, spare, i64.load(offset, constants));
      emitRound(f, spare, state, i64.load(offset, constants + 8));
    });
    complement();
  });
  return { state, permute };
}
