// The exports of a curve's module, which mirror `CurveArithmetic` of @x/shalg-ecdsa. Every parameter is the address
// of a big-endian number, or of a point's x ‖ y.
import type { CurveParameters } from '../../../../../packages/shalg-ecdsa/src/interfaces.js';
import { i32, WasmModule, type Body, type FunctionBuilder } from '../../builder/index.js';
import { Curve, type Endomorphism } from './curve/curve.js';
import { jacobianToProjective } from './curve/jacobian.js';
import { completeAddRoutine, INFINITY, readPoint, setPoint, writePoint } from './curve/projective.js';
import {
  addBaseMultiple,
  multiplyPrepared,
  multiplyPublic,
  preparedSize,
  preparePoint,
} from './curve/public-multiply.js';
import { multiplyBase, multiplyPoint } from './curve/secret-multiply.js';
import { operations } from '../../field/operations.js';
import { squareRootRoutine } from '../../field/square-root.js';
import { OPERAND_SPACE, wordParams, Workspace, type Address } from '../../field/workspace.js';

/** x³ + ax + b. */
function rightSide(f: FunctionBuilder, { field, a, parameters }: Curve, x: Address): Address {
  const { multiply, square, combine } = operations(f, field);
  return combine([1, multiply(square(x), x)], [a, x], [1, field.constant(parameters.b)]);
}

/** Exports a function that gives 1 if it has an answer, and else 0. */
function exportPartial<const Param extends string>(
  curve: Curve,
  name: string,
  params: Param[],
  body: Body<Param>,
): void {
  curve.workspace.module.export(name, { params: wordParams(params), result: 'i32' }, body);
}

function exportPointChecks(curve: Curve): void {
  const { field } = curve;
  exportPartial(curve, 'isOnCurve', ['point'], (f, { point }) => {
    const { square, subtract, isZero } = operations(f, field);
    const [x, y] = curve.coordinates(readPoint(f, curve, point));
    return isZero(subtract(square(y), rightSide(f, curve, x)));
  });
  exportPartial(curve, 'solveForY', ['output', 'x'], (f, { output, x }) => {
    const { read, write } = operations(f, field);
    const y = field.temporary();
    const found = f.result(squareRootRoutine(field), y, rightSide(f, curve, read(x)));
    write(y, output);
    return found;
  });
}

function exportVerifyingFunctions(curve: Curve): void {
  const { scalars, workspace } = curve;
  // `combinePublic` takes the tables with an output, a point and three scalars.
  if (preparedSize(curve) + 7 * scalars.encodedSize > OPERAND_SPACE) throw new RangeError('the operands do not fit');
  workspace.module.export(
    'prepare',
    { params: wordParams(['output', 'point']), result: 'i32' },
    (f, { output, point }) => {
      preparePoint(f, curve, output, readPoint(f, curve, point));
      return i32.const(preparedSize(curve));
    },
  );
  // A divisor or tables at address 0 stand for none.
  exportPartial(curve, 'combinePublic', ['output', 'a', 'b', 'point', 'divisor', 'tables'], (f, params) => {
    const { multiply, invert, read } = operations(f, scalars);
    const [u, v] = [read(params.a), read(params.b)];
    f.if(params.divisor, () => {
      const inverse = invert(read(params.divisor), 'public');
      for (const scalar of [u, v]) multiply(scalar, inverse, scalar);
    });
    const sum = setPoint(f, curve, curve.temporaryPoint(), INFINITY);
    f.if(
      params.tables,
      () => multiplyPrepared(f, curve, sum, v, params.tables),
      () => multiplyPublic(f, curve, sum, v, readPoint(f, curve, params.point)),
    );
    addBaseMultiple(f, curve, sum, u);
    jacobianToProjective(f, curve, sum);
    return writePoint(f, curve, sum, params.output, 'public');
  });
}

function exportSecretFunctions(curve: Curve): void {
  // An addend at address 0 stands for none.
  exportPartial(curve, 'multiplyBase', ['output', 'secret', 'addend'], (f, { output, secret, addend }) => {
    const sum = multiplyBase(f, curve, secret);
    f.if(addend, () => f.call(completeAddRoutine(curve, 'affine'), sum, sum, readPoint(f, curve, addend)));
    return writePoint(f, curve, sum, output);
  });
  exportPartial(curve, 'multiply', ['output', 'secret', 'point'], (f, { output, secret, point }) =>
    writePoint(f, curve, multiplyPoint(f, curve, secret, readPoint(f, curve, point)), output),
  );
  const params = wordParams(['output', 'privateKey', 'nonce', 'digest', 'r']);
  curve.workspace.module.export('solveForS', { params }, (f, { output, privateKey, nonce, digest, r }) => {
    const { multiply, add, invert, read, write } = operations(f, curve.scalars);
    write(multiply(add(read(digest), multiply(read(r), read(privateKey))), invert(read(nonce))), output);
  });
  const terms = wordParams(['output', 'a', 'b', 'addend']);
  curve.workspace.module.export('multiplyAdd', { params: terms }, (f, { output, a, b, addend }) => {
    const { multiply, add, read, write } = operations(f, curve.scalars);
    write(add(multiply(read(a), read(b)), read(addend)), output);
  });
}

export function curveModule(name: string, parameters: CurveParameters, endomorphism?: Endomorphism): WasmModule {
  const workspace = new Workspace(new WasmModule(name));
  const curve = new Curve(workspace, parameters, endomorphism);
  exportPointChecks(curve);
  exportVerifyingFunctions(curve);
  exportSecretFunctions(curve);
  workspace.exportWipe();
  return workspace.module;
}
