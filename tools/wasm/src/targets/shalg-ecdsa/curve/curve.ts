import type { CurveParameters } from '../../../../../../packages/shalg-ecdsa/src/interfaces.js';
import { Field } from '../../../field/field.js';
import { entrySizeFor } from '../../../field/look-up.js';
import { offset, type Address, type Workspace } from '../../../field/workspace.js';

/** The map (x, y) → (βx, y), which multiplies every point by λ. */
export interface Endomorphism {
  readonly beta: bigint;
  readonly lambda: bigint;
}

/** A curve in one module. A point is its coordinates in a row: x and y if it is affine, and else x, y and z. */
export class Curve {
  readonly workspace: Workspace;
  readonly parameters: CurveParameters;
  readonly endomorphism: Endomorphism | undefined;
  /** Coordinates, modulo p. */
  readonly field: Field;
  /** Scalars, modulo n. */
  readonly scalars: Field;
  /** The coefficient a. Doubling has a formula for each of the two that these curves have. */
  readonly a: 0 | -3;
  /** The bytes of an affine point in a table, which is whole vectors. */
  readonly entrySize: number;

  constructor(workspace: Workspace, parameters: CurveParameters, endomorphism?: Endomorphism) {
    if (parameters.a !== 0n && parameters.a !== parameters.p - 3n) throw new RangeError('a must be 0 or −3');
    this.workspace = workspace;
    this.parameters = parameters;
    this.endomorphism = endomorphism;
    this.field = new Field(workspace, 'field', parameters.p);
    this.scalars = new Field(workspace, 'scalars', parameters.n);
    this.a = parameters.a === 0n ? 0 : -3;
    this.entrySize = entrySizeFor(2 * this.field.size);
  }

  /** Sets aside a point of any kind. */
  temporaryPoint(): number {
    return this.field.temporary(3);
  }

  coordinates(point: Address): [x: Address, y: Address, z: Address] {
    return [point, offset(point, this.field.size), offset(point, 2 * this.field.size)];
  }
}
