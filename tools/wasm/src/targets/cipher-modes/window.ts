// The memory layout and the exports that `core/window.ts` of the package expects of every module.
import {
  i32,
  i32x4,
  range,
  v128,
  WasmModule,
  type Callee,
  type FunctionBuilder,
  type Local,
  type Value,
} from '../../builder/index.js';
import { loadSplat, xor } from './vectors.js';

/** Data passes through a window of this size, which stays in the first-level cache. */
export const WINDOW_SIZE = 16_384;

/** The block ciphers work on this many bytes at a time, so they may run that far past the end of the data. */
export const BATCH_SIZE = 128;

export interface Window {
  module: WasmModule;
  /** The addresses of what the caller copies in. It copies the state and the data back. */
  key: number;
  state: number;
  data: number;
  /** The address of space for whatever else is secret. */
  scratch: number;
}

/** Starts a module whose secrets all lie before the end of its data, where one `wipe` reaches them. */
export function createWindow(
  name: string,
  sizes: { key: number; state: number; scratch?: number; batch?: number },
): Window {
  const { batch = BATCH_SIZE } = sizes;
  const module = new WasmModule(name);
  const key = module.reserve(sizes.key);
  const state = module.reserve(sizes.state);
  const scratch = module.reserve(sizes.scratch ?? 0);
  const data = module.reserve(WINDOW_SIZE + batch);
  const layout = { keyAddress: key, stateAddress: state, dataAddress: data, windowSize: WINDOW_SIZE };
  for (const [getter, value] of Object.entries(layout)) {
    module.export(getter, { params: {}, result: 'i32' }, () => i32.const(value));
  }
  module.export('wipe', { params: { length: 'i32' } }, (f, { length }) => f.fill(0, 0, i32.add(length, data + batch)));
  return { module, key, state, data, scratch };
}

/** The signature of every operation on the window. */
export const OPERATION = { params: { length: 'i32', rounds: 'i32' } } as const;

/** The blocks from the address `start` to `end`, and the number of rounds. */
export type Blocks = Record<'start' | 'end' | 'rounds', Local>;

/** Transforms blocks in place. */
export type BlocksBody = (f: FunctionBuilder, blocks: Blocks) => void;

interface BlockCipherBodies {
  encrypt: BlocksBody;
  decrypt: BlocksBody;
  /** A quicker `encrypt` for successive counters, and the length from which it is. */
  counters?: { encrypt: BlocksBody; from: number };
}

/** Exports `encrypt`, `decrypt` and `counter`, which XORs the data with the keystream from the block in the state, and is returned. */
export function exportBlockCipher(window: Window, blockSize: 8 | 16, bodies: BlockCipherBodies): Callee {
  const { module, state, data } = window;
  const [encrypt] = (['encrypt', 'decrypt'] as const).map((name) => {
    const blocks = module.func(`${name}Blocks`, { params: { start: 'i32', end: 'i32', rounds: 'i32' } }, bodies[name]);
    module.export(name, OPERATION, (f, { length, rounds }) => f.call(blocks, data, i32.add(length, data), rounds));
    return blocks;
  });

  const masks = module.reserve(WINDOW_SIZE + BATCH_SIZE);
  const wordsPerBlock = blockSize / 4;
  /** A number for the last word of each block in a vector. */
  const inLastWords = (amount: (block: number) => number): Value =>
    i32x4.of(range(4).map((word) => ((word + 1) % wordsPerBlock ? 0 : amount(Math.floor(word / wordsPerBlock)))));
  const firstInEachBlock = blockSize === 16 ? v128.load(state) : loadSplat(blockSize, state);
  const count = state + blockSize - 4;

  return module.export('counter', OPERATION, (f, { length, rounds }) => {
    const counters = f.local(
      i32x4.add(
        i32x4.bswap(firstInEachBlock),
        inLastWords((block) => block),
      ),
    );
    f.for(0, length, 16, (offset) => {
      f.store(offset, i32x4.bswap(counters), masks);
      f.set(
        counters,
        i32x4.add(
          counters,
          inLastWords(() => 16 / blockSize),
        ),
      );
    });
    const end = f.local(i32.add(length, masks));
    const encryptAny = (): void => f.call(encrypt, masks, end, rounds);
    const shortcut = bodies.counters;
    if (shortcut) {
      const start = f.local(i32.const(masks));
      f.if(i32.ge(length, shortcut.from), () => shortcut.encrypt(f, { start, end, rounds }), encryptAny);
    } else {
      encryptAny();
    }
    f.for(0, length, 16, (offset) => f.store(offset, xor(v128.load(offset, data), v128.load(offset, masks)), data));
    f.fill(masks, 0, i32.add(length, BATCH_SIZE));
    f.store(count, i32.bswap(f.local(i32.add(i32.bswap(f.local(i32.load(count))), i32.div(length, blockSize)))));
  });
}
