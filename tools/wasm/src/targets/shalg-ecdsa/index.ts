import * as curves from '../../../../../packages/shalg-ecdsa/src/parameters.js';
import type { WasmModule } from '../../builder/index.js';
import { curveModule } from './curve-module.js';
import type { Endomorphism } from './curve/curve.js';

/** β and λ are matching cube roots of 1, modulo p and n. */
export const ENDOMORPHISMS: Partial<Record<string, Endomorphism>> = {
  SECP256K1: {
    beta: 0x7ae96a2b657c07106e64479eac3434e99cf0497512f58995c1396c28719501een,
    lambda: 0x5363ad4cc05c30e0a5261c028812645a122e22ea20816678df02967c1b23bd72n,
  },
};

/** One module for each curve, so that a bundle holds only those that it imports. */
export function modules(): WasmModule[] {
  return Object.entries(curves).map(([name, parameters]) =>
    curveModule(name.toLowerCase(), parameters, ENDOMORPHISMS[name]),
  );
}
