// The exports mirror the two engines of @x/curve25519. Every parameter is the address of a little-endian number, or of
// a point's encoding followed by its x.
import { SIZE } from '../../../../../packages/curve25519/src/parameters.js';
import { i32, WasmModule, type Body, type FunctionBuilder } from '../../builder/index.js';
import { operations } from '../../field/operations.js';
import { offset, wordParams, Workspace, type Address } from '../../field/workspace.js';
import {
  elementsAt,
  fieldsOf,
  readCoordinate,
  readScalar,
  readWideScalar,
  writeElement,
  type Fields,
} from './arithmetic.js';
import { affinePoint, COORDINATES, neutralPoint, solveForX, writePointRoutine } from './edwards.js';
import { ladder } from './ladder.js';
import { addBaseMultipleRoutine, fillTables, negatedMultiple, PREPARED_SEGMENTS, tablesSize } from './multiply.js';

/** `solveForR` takes a prepared point's tables, with an output, s, a digest and the point. */
const OPERAND_SPACE = 9216 + 7 * SIZE;

function exportFunction<const Param extends string>(
  { workspace }: Fields,
  name: string,
  params: Param[],
  body: Body<Param>,
  result?: 'i32',
): void {
  workspace.module.export(name, { params: wordParams(params), result }, body);
}

function multiplyBase(f: FunctionBuilder, fields: Fields, secret: Address): Address {
  const point = neutralPoint(f, fields.field);
  f.call(addBaseMultipleRoutine(fields, 'secret'), point, secret);
  return point;
}

function readPoint(f: FunctionBuilder, { field }: Fields, bytes: Address): Address {
  return affinePoint(f, field, readCoordinate(f, field, offset(bytes, SIZE)), readCoordinate(f, field, bytes));
}

/** RFC 7748, section 5. */
function clamp(f: FunctionBuilder, secret: Address): Address {
  f.store(secret, i32.and(i32.load8(secret), 0b1111_1000), 0, 8);
  f.store(secret, i32.or(i32.and(i32.load8(secret, SIZE - 1), 0b0111_1111), 0b0100_0000), SIZE - 1, 8);
  return secret;
}

function exportAgreeing(fields: Fields): void {
  const { field, scalars } = fields;
  exportFunction(fields, 'x25519', ['output', 'secret', 'u'], (f, { output, secret, u }) =>
    writeElement(f, field, ladder(f, field, clamp(f, secret), readCoordinate(f, field, u)), output),
  );
  // The Edwards table is several times as fast as the ladder, and u = (1 + y) / (1 − y).
  exportFunction(fields, 'x25519Base', ['output', 'secret'], (f, { output, secret }) => {
    const { multiply, add, subtract, invert } = operations(f, field);
    const [, y, z] = elementsAt(field, multiplyBase(f, fields, readScalar(f, scalars, clamp(f, secret))), COORDINATES);
    writeElement(f, field, multiply(add(z, y), invert(subtract(z, y))), output);
  });
}

function exportSigning(fields: Fields): void {
  const { field, scalars } = fields;
  // `secret` has 64 bytes.
  exportFunction(fields, 'multiplyBase', ['output', 'secret'], (f, { output, secret }) =>
    f.call(writePointRoutine(field, 'secret'), output, multiplyBase(f, fields, readWideScalar(f, scalars, secret))),
  );
  exportFunction(fields, 'solveForS', ['output', 'nonce', 'challenge', 'secret'], (f, params) => {
    const { multiply, add } = operations(f, scalars);
    const product = multiply(readWideScalar(f, scalars, params.challenge), readScalar(f, scalars, params.secret));
    writeElement(f, scalars, add(readWideScalar(f, scalars, params.nonce), product), params.output);
  });
}

function exportVerifying(fields: Fields): void {
  const { workspace, field, scalars } = fields;
  const size = workspace.module.constant('TABLES_SIZE', tablesSize(field, PREPARED_SEGMENTS));
  if (size + 7 * SIZE > OPERAND_SPACE) throw new RangeError('the operands do not fit');
  exportFunction(
    fields,
    'solveForX',
    ['output', 'encoded'],
    (f, params) => solveForX(f, field, params.output, params.encoded),
    'i32',
  );
  exportFunction(fields, 'prepare', ['output', 'point'], (f, { output, point }) =>
    fillTables(f, fields, output, PREPARED_SEGMENTS, readPoint(f, fields, point)),
  );
  // Tables at address 0 stand for none.
  exportFunction(fields, 'solveForR', ['output', 's', 'challenge', 'point', 'tables'], (f, params) => {
    const challenge = readWideScalar(f, scalars, params.challenge);
    const sum = f.declare('i32');
    f.if(
      params.tables,
      () => f.set(sum, negatedMultiple(f, fields, challenge, params.tables, PREPARED_SEGMENTS)),
      () => {
        const row = workspace.temporary(tablesSize(field, 1));
        fillTables(f, fields, row, 1, readPoint(f, fields, params.point));
        f.set(sum, negatedMultiple(f, fields, challenge, row, 1));
      },
    );
    f.call(addBaseMultipleRoutine(fields, 'public'), sum, readScalar(f, scalars, params.s));
    f.call(writePointRoutine(field, 'public'), params.output, sum);
  });
}

/** One module serves both curves, which share their field and the table of the base point. */
export function modules(): WasmModule[] {
  const fields = fieldsOf(new Workspace(new WasmModule('curve25519'), OPERAND_SPACE));
  exportAgreeing(fields);
  exportSigning(fields);
  exportVerifying(fields);
  fields.workspace.exportWipe();
  return [fields.workspace.module];
}
