import type { Hash } from '@x/types';
import type { EngineLoader } from '@x/types/engine';
import { ByteModulus } from './byte-modulus.js';
import type { CurveArithmetic } from './engines/arithmetic.js';
import { BigIntArithmetic } from './engines/js.js';
import { wasmArithmetic, type CurveBinary } from './engines/wasm.js';
import type { CurveName, CurveParameters } from './interfaces.js';

/** All that sets one curve apart. */
export interface CurveDefinition {
  name: CurveName;
  oid: string;
  parameters: CurveParameters;
  hash: Hash;
  binary: CurveBinary;
  /** Whether signing gives the low s unless told otherwise. */
  lowS?: boolean;
}

/** A curve's moduli and engines, which its keys share. */
export class Group {
  readonly definition: CurveDefinition;
  readonly field: ByteModulus;
  readonly order: ByteModulus;
  readonly #wasm: EngineLoader<CurveArithmetic>;
  readonly #js: CurveArithmetic;

  constructor(definition: CurveDefinition) {
    this.definition = definition;
    this.field = new ByteModulus(definition.parameters.p);
    this.order = new ByteModulus(definition.parameters.n);
    this.#wasm = wasmArithmetic(definition.binary, this.field.size);
    this.#js = new BigIntArithmetic(definition.parameters);
  }

  /**
   * The best engine that is allowed now. There is no `native` one: `node:crypto` neither signs deterministically nor
   * takes a digest, and it verifies more slowly than `wasm` once importing the key is counted or the key has tables.
   */
  get arithmetic(): CurveArithmetic {
    return this.#wasm() ?? this.#js;
  }
}
