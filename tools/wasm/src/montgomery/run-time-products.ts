import { i32, i64, range, type Callee, type FunctionBuilder, type Local, type Value } from '../builder/index.js';
import { LIMB_SIZE, storeLimb } from './limbs.js';
import { addColumns, productColumns, squareColumns, type Columns } from './multiply.js';
import { BLOCK, COLUMN_SIZE, columnAt, limbAt, type RunTimeLayout } from './run-time-layout.js';

// Products for a modulus of any size, as loops over the unrolled product of two blocks of limbs. Limbs are narrow enough
// for a 64-bit column to hold all of its products, so the loops carry nothing. A row is one block, kept in registers,
// times a whole number.

const BLOCK_SIZE = BLOCK * LIMB_SIZE;
const BLOCK_COLUMNS_SIZE = BLOCK * COLUMN_SIZE;

/** The limbs of block `index` of the number at `address`, each read where it is used. */
function blockAt(address: Value, index = 0): Value[] {
  return range(BLOCK).map((i) => limbAt(address, index * BLOCK + i));
}

/** Adds `terms` to the columns at `address`, from the one numbered `first`. */
function addToColumns(f: FunctionBuilder, address: Value, first: number, terms: Columns): void {
  terms.forEach((column, i) => {
    if (column.length > 0)
      f.store(address, i64.add(columnAt(address, first + i), ...column), (first + i) * COLUMN_SIZE);
  });
}

/** Adds all but the first block of columns of `factors` times the number that runs from `start` to `end`. */
function finishRow(f: FunctionBuilder, factors: Value[], start: Value, end: Value, firstColumn: Value): void {
  const [source, columns] = [f.local(start), f.local(firstColumn)];
  const lastBlock = f.local(i32.sub(end, BLOCK_SIZE));
  const upper = productColumns(blockAt(source), factors).slice(BLOCK);
  const nextLower = productColumns(blockAt(source, 1), factors).slice(0, BLOCK);
  f.while(i32.lt(source, lastBlock), () => {
    addToColumns(f, columns, BLOCK, addColumns(upper, nextLower));
    f.advance(source, BLOCK_SIZE);
    f.advance(columns, BLOCK_COLUMNS_SIZE);
  });
  addToColumns(f, columns, BLOCK, upper);
}

function addRow(f: FunctionBuilder, factors: Value[], start: Value, end: Value, columns: Value): void {
  addToColumns(f, columns, 0, productColumns(blockAt(start), factors).slice(0, BLOCK));
  finishRow(f, factors, start, end, columns);
}

/** Carries out of the long columns in the middle, which makes room there for another product or for the reduction. */
function relieveColumns(f: FunctionBuilder, layout: RunTimeLayout): void {
  const margin = f.local(i32.mul(layout.shortColumns, COLUMN_SIZE));
  const column = f.local(i32.add(margin, layout.columns));
  const end = f.local(i32.sub(i32.add(i32.shl(layout.size, 2), layout.columns - COLUMN_SIZE), margin));
  const [bits, mask, carry] = [f.local(layout.limbBits), f.local(layout.limbMask), f.declare('i64')];
  f.while(i32.lt(column, end), () => {
    const sum = f.local(columnAt(column, 0));
    f.store(column, i64.add(i64.and(sum, mask), carry));
    f.set(carry, i64.shr(sum, bits));
    f.advance(column, COLUMN_SIZE);
  });
  addToColumns(f, column, 0, [[carry]]);
}

function loadBlock(f: FunctionBuilder, address: Value): Local[] {
  return blockAt(address).map((limb) => f.local(limb));
}

/** `addProduct(a, b)` adds a·b to the columns. Two may come before one reduction. */
export function defineAddProduct(layout: RunTimeLayout): Callee {
  return layout.module.export('addProduct', { params: { a: 'i32', b: 'i32' } }, (f, { a, b }) => {
    const end = f.local(i32.add(b, layout.size));
    layout.forEachBlock(f, (offset) => {
      const factors = loadBlock(f, f.local(i32.add(a, offset)));
      addRow(f, factors, b, end, f.local(i32.add(i32.shl(offset, 1), layout.columns)));
    });
    relieveColumns(f, layout);
  });
}

/** `addSquare(a)` adds a² to the columns, computing each cross product once. */
export function defineAddSquare(layout: RunTimeLayout): Callee {
  return layout.module.func('addSquare', { params: { a: 'i32' } }, (f, { a }) => {
    const end = f.local(i32.add(a, layout.size));
    layout.forEachBlock(f, (offset) => {
      const block = f.local(i32.add(a, offset));
      const columns = f.local(i32.add(i32.shl(offset, 2), layout.columns));
      const limbs = loadBlock(f, block);
      addToColumns(f, columns, 0, squareColumns(limbs));
      for (const limb of limbs) f.set(limb, i64.shl(limb, 1));
      f.advance(block, BLOCK_SIZE);
      f.advance(columns, BLOCK_COLUMNS_SIZE);
      f.if(i32.lt(block, end), () => addRow(f, limbs, block, end, columns));
    });
    relieveColumns(f, layout);
  });
}

/** Carries `carry`, one number's worth of columns and `addend` into the limbs at `out`, and clears those columns. */
function drainColumns(
  f: FunctionBuilder,
  layout: RunTimeLayout,
  { out, columns, addend, carry }: Record<'out' | 'columns' | 'addend' | 'carry', Local>,
): void {
  const [bits, mask] = [f.local(layout.limbBits), f.local(layout.limbMask)];
  const end = f.local(i32.add(out, layout.size));
  f.doWhile(
    () => {
      for (const i of range(BLOCK)) {
        const sum = f.local(i64.add(columnAt(columns, i), limbAt(addend, i), carry));
        f.store(columns, i64.const(0), i * COLUMN_SIZE);
        storeLimb(f, out, i, i64.and(sum, mask));
        f.set(carry, i64.shr(sum, bits));
      }
      f.advance(columns, BLOCK_COLUMNS_SIZE);
      f.advance(addend, BLOCK_SIZE);
      f.advance(out, BLOCK_SIZE);
    },
    i32.lt(out, end),
  );
}

/**
 * Finds the digits whose multiple of the modulus leaves nothing of a block of columns but `carry`. Each digit waits for
 * those before it, and that wait bounds the reduction's speed, so one multiplication finds two.
 */
function clearBlock(f: FunctionBuilder, layout: RunTimeLayout, columns: Value, carry: Local): Local[] {
  const [bits, mask] = [f.local(layout.limbBits), f.local(layout.limbMask)];
  const digits: Local[] = [];
  const multiples = (column: number, from: number): Value[] =>
    digits.slice(from, column + 1).map((digit, i) => i64.mul(limbAt(layout.modulus, column - from - i), digit));
  for (let column = 0; column < BLOCK; column += 2) {
    const low = f.local(i64.add(columnAt(columns, column), ...multiples(column, 0), carry));
    const high = f.local(i64.add(columnAt(columns, column + 1), ...multiples(column + 1, 0)));
    const pair = f.local(i64.mul(i64.add(low, i64.shl(high, bits)), layout.negatedInverse));
    digits.push(f.local(i64.and(pair, mask)), f.local(i64.and(i64.shr(pair, bits), mask)));
    f.set(carry, i64.shr(i64.add(low, ...multiples(column, column)), bits));
    f.set(carry, i64.shr(i64.add(high, ...multiples(column + 1, column), carry), bits));
    for (const cleared of [column, column + 1]) f.store(columns, i64.const(0), cleared * COLUMN_SIZE);
  }
  return digits;
}

/** `reduce(out, addend)` moves columns / R + addend to `out`. If the columns are below mR, it is below addend + 2m. */
export function defineReduce(layout: RunTimeLayout): Callee {
  return layout.module.func('reduce', { params: { out: 'i32', addend: 'i32' } }, (f, { out, addend }) => {
    const modulus = i32.const(layout.modulus);
    const end = f.local(i32.add(layout.size, modulus));
    const columns = f.local(i32.const(layout.columns));
    const carry = f.declare('i64');
    layout.forEachBlock(f, () => {
      finishRow(f, clearBlock(f, layout, columns, carry), modulus, end, columns);
      f.advance(columns, BLOCK_COLUMNS_SIZE);
    });
    drainColumns(f, layout, { out, columns, addend, carry });
  });
}

/** `takeColumns(out, addend)` moves columns + addend, unreduced, to the double-width number at `out`. */
export function defineTakeColumns(layout: RunTimeLayout, zero: number): Callee {
  return layout.module.export('takeColumns', { params: { out: 'i32', addend: 'i32' } }, (f, { out, addend }) => {
    const state = { out, addend, columns: f.local(i32.const(layout.columns)), carry: f.declare('i64') };
    drainColumns(f, layout, state);
    f.set(addend, zero);
    drainColumns(f, layout, state);
  });
}
