import { WasmModule } from '../../builder/index.js';
import { addDecoder } from './decode.js';
import { addEncoder } from './encode.js';
import { Layout } from './layout.js';

/** Hex, base32 and base64, sixteen digits at a time, in whichever alphabet the caller has put in memory. */
export function modules(): WasmModule[] {
  const module = new WasmModule('digits');
  const layout = new Layout(module);
  addEncoder(module, layout);
  addDecoder(module, layout);
  return [module];
}
