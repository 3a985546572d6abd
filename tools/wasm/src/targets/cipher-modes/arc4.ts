import { i32, type WasmModule } from '../../builder/index.js';
import { createWindow, OPERATION } from './window.js';

/** The state is the permutation and then the indices i and j. Addresses depend on it, as the cipher requires. */
export function arc4Module(): WasmModule {
  const { module, state, data } = createWindow('arc4', { key: 0, state: 258 });
  module.export('xorKeystream', OPERATION, (f, { length }) => {
    const [i, j] = [256, 257].map((offset) => f.local(i32.load8(state + offset)));
    f.for(0, length, 1, (position) => {
      f.set(i, i32.and(i32.add(i, 1), 255));
      const first = f.local(i32.load8(i, state));
      f.set(j, i32.and(i32.add(j, first), 255));
      const second = f.local(i32.load8(j, state));
      f.store(i, second, state, 8);
      f.store(j, first, state, 8);
      const mask = i32.load8(i32.and(i32.add(first, second), 255), state);
      f.store(position, i32.xor(i32.load8(position, data), mask), data, 8);
    });
    f.store(state + 256, i, 0, 8);
    f.store(state + 257, j, 0, 8);
  });
  return module;
}
