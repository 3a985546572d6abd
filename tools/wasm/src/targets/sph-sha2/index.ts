import type { WasmModule } from '../../builder/index.js';
import { lanesModule } from './lanes.js';
import { singleModule } from './single.js';

export function modules(): WasmModule[] {
  return [singleModule('sha256', 32), singleModule('sha512', 64), lanesModule()];
}
