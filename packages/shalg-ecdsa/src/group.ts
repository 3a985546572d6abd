import type { Hash } from '@x/types';
import { fallToJs, type EngineLoader } from '@x/types/engine';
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

/** A curve's moduli and engines, which its keys share. It is made at import, so it builds them on first use. */
export class Group {
  readonly definition: CurveDefinition;
  readonly #wasm: EngineLoader<CurveArithmetic>;
  #js: CurveArithmetic | undefined;
  #field: ByteModulus | undefined;
  #order: ByteModulus | undefined;

  constructor(definition: CurveDefinition) {
    this.definition = definition;
    this.#wasm = wasmArithmetic(definition.binary, definition.parameters.p);
  }

  get field(): ByteModulus {
    return (this.#field ??= new ByteModulus(this.definition.parameters.p));
  }

  get order(): ByteModulus {
    return (this.#order ??= new ByteModulus(this.definition.parameters.n));
  }

  /**
   * The best engine that is allowed now. There is no `native` one: `node:crypto` neither signs deterministically nor
   * takes a digest, and it verifies more slowly than `wasm` once importing the key is counted or the key has tables.
   */
  get arithmetic(): CurveArithmetic {
    const { name, parameters } = this.definition;
    return this.#wasm() ?? fallToJs(name, [this.#wasm], (this.#js ??= new BigIntArithmetic(parameters)));
  }
}
