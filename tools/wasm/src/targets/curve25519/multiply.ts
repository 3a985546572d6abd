// Multiples of points on the Edwards curve. Scalars are elements here.
import { BASE_X, BASE_Y } from '../../../../../packages/curve25519/src/parameters.js';
import { i32, type Callee, type FunctionBuilder, type Operand, type Value } from '../../builder/index.js';
import {
  DIGIT_SIZE,
  digitAt,
  oddDigitCount,
  oddDigits,
  signOf,
  sparseDigitsRoutine,
  windowCount,
} from '../../field/digits.js';
import type { Field } from '../../field/field.js';
import { entrySizeFor, lookUpRoutine } from '../../field/look-up.js';
import { operations, type Secrecy } from '../../field/operations.js';
import { elementAt, type Address } from '../../field/workspace.js';
import { elementsAt, type Fields } from './arithmetic.js';
import {
  addRoutine,
  affinePoint,
  COORDINATES,
  doubleRoutine,
  neutralPoint,
  toEntryRoutine,
  type EntryKind,
} from './edwards.js';

/** The bits in a window of the base point's table. One more would save a seventh of the additions, and double it. */
const BASE_WIDTH = 6;
const BASE_ROW_LENGTH = 2 ** (BASE_WIDTH - 1);
/** The same for the sparse digits that multiply a public key. */
const WIDTH = 5;
const ROW_LENGTH = 2 ** (WIDTH - 2);
/** A prepared point has a row for each of this many segments of a scalar, and needs that much fewer doublings. */
export const PREPARED_SEGMENTS = 8;

function entrySize(field: Field, kind: EntryKind): number {
  return entrySizeFor((kind === 'affine' ? COORDINATES - 1 : COORDINATES) * field.size);
}

/** Where an odd `digit`'s multiple stands in a row of 1, 3, 5, … times a point. */
function indexOf(digit: Value): Value {
  return i32.shr(i32.mul(digit, signOf(digit)), 1);
}

/** Fills a row with projective entries: 1, 3, 5, … times `point`. */
function fillRowRoutine(field: Field): Callee {
  return field.routine('fillRow', ['row', 'count', 'point'], (f, { row, count, point }) => {
    const [multiple, twice] = [field.temporary(COORDINATES), field.temporary(COORDINATES)];
    f.copy(multiple, point, COORDINATES * field.size);
    f.call(doubleRoutine(field), multiple, 1);
    f.call(toEntryRoutine(field), twice, multiple);
    f.copy(multiple, point, COORDINATES * field.size);
    f.for(0, count, 1, (i) => {
      f.if(i, () => f.call(addRoutine(field, 'projective'), multiple, twice, 1));
      f.call(toEntryRoutine(field), elementAt(row, i, entrySize(field, 'projective')), multiple);
    });
  });
}

/** Makes a row of the base point's table from projective entries. One inversion serves them all (Montgomery's trick). */
function storeAffineRow(f: FunctionBuilder, field: Field, row: Address, projective: Address): void {
  const { multiply, invert, copy } = operations(f, field);
  const sourceAt = (index: Operand): Address[] =>
    elementsAt(field, elementAt(projective, index, entrySize(field, 'projective')), COORDINATES);
  // Product i is that of every divisor before entry i.
  const products = copy(field.constant(1n), field.temporary(BASE_ROW_LENGTH + 1));
  const productAt = (index: Operand): Address => elementAt(products, index, field.size);
  f.for(0, BASE_ROW_LENGTH, 1, (i) => multiply(productAt(i), sourceAt(i)[3], productAt(i32.add(i, 1))));

  const inverse = invert(productAt(BASE_ROW_LENGTH), 'public');
  const index = f.local(i32.const(BASE_ROW_LENGTH));
  f.while(index, () => {
    f.advance(index, -1);
    const source = sourceAt(index);
    const inverseOfDivisor = multiply(inverse, productAt(index));
    multiply(inverse, source[3], inverse);
    const entry = elementsAt(field, elementAt(row, index, entrySize(field, 'affine')), COORDINATES - 1);
    entry.forEach((element, i) => multiply(source[i], inverseOfDivisor, element));
  });
}

/**
 * Gives the address of the base point's table, whose row i holds 1, 3, 5, … times 2^(BASE_WIDTH · i) · B, so that
 * multiplying B needs no doubling. It is computed on first use, in a few milliseconds, rather than shipped.
 */
function baseTableRoutine({ workspace, field, scalars }: Fields): Callee {
  return workspace.routine(
    'baseTable',
    [],
    (f) => {
      const rowSize = BASE_ROW_LENGTH * entrySize(field, 'affine');
      const size = oddDigitCount(scalars, BASE_WIDTH) * rowSize;
      const table = workspace.module.reserve(size);
      // These are public, so they lie outside the workspace, which every call wipes.
      const projective = workspace.module.reserve(BASE_ROW_LENGTH * entrySize(field, 'projective'));
      const isFilled = workspace.module.reserve(4);
      f.if(i32.eqz(i32.load(isFilled)), () => {
        const rowBase = affinePoint(f, field, field.constant(BASE_X), field.constant(BASE_Y));
        f.for(table, table + size, rowSize, (row) => {
          f.call(fillRowRoutine(field), projective, BASE_ROW_LENGTH, rowBase);
          storeAffineRow(f, field, row, projective);
          f.call(doubleRoutine(field), rowBase, BASE_WIDTH);
        });
        f.store(isFilled, i32.const(1));
      });
      return i32.const(table);
    },
    'i32',
  );
}

/** Adds `scalar` · B to `sum`. Every secret takes the same branches and touches the same addresses. */
export function addBaseMultipleRoutine(fields: Fields, secrecy: Secrecy): Callee {
  const { workspace, field, scalars } = fields;
  return workspace.routine(`addBaseMultiple.${secrecy}`, ['sum', 'scalar'], (f, { sum, scalar }) => {
    const size = entrySize(field, 'affine');
    const table = f.result(baseTableRoutine(fields));
    const digits = oddDigits(f, scalars, scalar, BASE_WIDTH);
    f.for(0, oddDigitCount(scalars, BASE_WIDTH), 1, (i) => {
      const row = elementAt(table, i, BASE_ROW_LENGTH * size);
      const digit = f.local(digitAt(digits, i));
      const entry = secrecy === 'secret' ? workspace.temporary(size) : elementAt(row, indexOf(digit), size);
      if (secrecy === 'secret') {
        f.call(lookUpRoutine(workspace, size), entry, row, BASE_ROW_LENGTH, i32.add(indexOf(digit), 1));
      }
      f.call(addRoutine(field, 'affine'), sum, entry, digit);
    });
  });
}

/** The bytes that `fillTables` writes. */
export function tablesSize(field: Field, segments: number): number {
  return segments * ROW_LENGTH * entrySize(field, 'projective');
}

/** Writes a row for each segment of a scalar: the odd multiples of `point`, doubled once for each digit before it. */
export function fillTables(
  f: FunctionBuilder,
  fields: Fields,
  tables: Address,
  segments: number,
  point: Address,
): void {
  const { field, scalars } = fields;
  f.for(0, segments, 1, (segment) => {
    f.if(segment, () => f.call(doubleRoutine(field), point, windowCount(scalars, segments)));
    f.call(fillRowRoutine(field), elementAt(tables, segment, tablesSize(field, 1)), ROW_LENGTH, point);
  });
}

/**
 * Returns −`scalar` times the point of `tables`, in a time that depends on both. The scalar counts as a number below
 * the order, never as its residue on the other side of zero: that would differ for a point with a part of small order.
 */
export function negatedMultiple(
  f: FunctionBuilder,
  { workspace, field, scalars }: Fields,
  scalar: Address,
  tables: Address,
  segments: number,
): Address {
  const length = windowCount(scalars, segments);
  const digits = workspace.temporary(segments * length * DIGIT_SIZE);
  f.result(sparseDigitsRoutine(scalars, WIDTH), digits, operations(f, scalars).write(scalar), -1);
  const sum = neutralPoint(f, field);
  const position = f.local(i32.const(length));
  const doublingsDue = f.local(i32.const(-1));
  f.while(position, () => {
    f.advance(position, -1);
    f.advance(doublingsDue, 1);
    f.for(0, segments, 1, (segment) => {
      const digit = f.local(digitAt(digits, i32.add(i32.mul(segment, length), position)));
      f.if(digit, () => {
        const index = i32.add(i32.mul(segment, ROW_LENGTH), indexOf(digit));
        f.call(doubleRoutine(field), sum, doublingsDue);
        f.set(doublingsDue, i32.const(0));
        f.call(addRoutine(field, 'projective'), sum, elementAt(tables, index, entrySize(field, 'projective')), digit);
      });
    });
  });
  f.call(doubleRoutine(field), sum, doublingsDue);
  return sum;
}
