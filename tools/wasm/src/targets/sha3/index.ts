import { WasmModule } from '../../builder/index.js';
import { addSponge } from '../../keccak/sponge.js';

/** Input arrives in slices that fit the first-level cache. */
const SLICE_SIZE = 16_384;

export function modules(): WasmModule[] {
  const module = new WasmModule('keccak');
  addSponge(module);
  module.reserve(module.constant('INPUT_SIZE', SLICE_SIZE), 'INPUT');
  return [module];
}
