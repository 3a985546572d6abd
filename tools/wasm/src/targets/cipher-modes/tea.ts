// TEA and XTEA on 16 blocks at once: four to a pair of vectors, and four pairs in step to hide their latency.
import {
  i32,
  i32x4,
  i8x16,
  range,
  v128,
  type FunctionBuilder,
  type Local,
  type Operand,
  type Value,
  type WasmModule,
} from '../../builder/index.js';
import { constantOf, loadSplat } from './vectors.js';
import { BATCH_SIZE, createWindow, exportBlockCipher, type BlocksBody } from './window.js';

const DELTA = 0x9e3779b9;
const { add, sub, xor, shl, shr } = i32x4;

/** What a cycle adds to y as a function of z, and then to z as a function of y. `sum` is its value before the cycle. */
type Cycle = (f: FunctionBuilder, keyWords: number, sum: Local) => ((word: Value) => Value)[];

const teaCycle: Cycle = (f, keyWords, sum) => {
  const sums = f.local(i32x4.splat(i32.add(sum, DELTA)));
  return [0, 8].map((offset) => {
    const [first, second] = [0, 4].map((next) => f.local(loadSplat(4, keyWords + offset + next)));
    return (word) => xor(add(word, sums), add(shl(word, 4), first), add(shr(word, 5), second));
  });
};

const xteaCycle: Cycle = (f, keyWords, sum) => {
  const half = (value: Operand, selector: Operand): ((word: Value) => Value) => {
    const mask = f.local(i32x4.splat(i32.add(value, i32.load(i32.shl(i32.and(selector, 3), 2), keyWords))));
    return (word) => xor(add(xor(shl(word, 4), shr(word, 5)), word), mask);
  };
  const next = f.local(i32.add(sum, DELTA));
  return [half(sum, sum), half(next, i32.shr(next, 11))];
};

/** The key is 16 bytes, then a byte that is 1 if words are little-endian. */
function defineModule(name: string, cycle: Cycle): WasmModule {
  const window = createWindow(name, { key: 17, state: 8, scratch: 16 });
  const { key, scratch: keyWords } = window;
  const body =
    (encrypts: boolean): BlocksBody =>
    (f, { start, end, rounds }) => {
      const order = f.local(
        xor(
          constantOf((i) => i ^ 3),
          i8x16.and(i8x16.sub(0, loadSplat(1, key + 16)), 3),
        ),
      );
      const ordered = (bytes: Value): Value => v128.swizzle(bytes, order);
      f.store(keyWords, ordered(v128.load(key)));
      f.for(start, end, BATCH_SIZE, (batch) => {
        const pairs = range(BATCH_SIZE / 32).map((i) => {
          const [left, right] = [0, 16].map((offset) => f.local(ordered(v128.load(batch, 32 * i + offset))));
          return range(2).map((word) =>
            f.local(
              i32x4.shuffle(
                left,
                right,
                range(4).map((block) => 2 * block + word),
              ),
            ),
          );
        });
        const sum = f.local(encrypts ? i32.const(0) : i32.mul(i32.sub(rounds, 1), DELTA));
        f.for(0, rounds, 1, () => {
          const mixers = cycle(f, keyWords, sum);
          for (const word of encrypts ? [0, 1] : [1, 0]) {
            for (const pair of pairs)
              f.set(pair[word], (encrypts ? add : sub)(pair[word], mixers[word](pair[1 - word])));
          }
          f.advance(sum, encrypts ? DELTA : -DELTA);
        });
        pairs.forEach(([y, z], i) => {
          f.store(batch, ordered(i32x4.shuffle(y, z, [0, 4, 1, 5])), 32 * i);
          f.store(batch, ordered(i32x4.shuffle(y, z, [2, 6, 3, 7])), 32 * i + 16);
        });
      });
    };
  exportBlockCipher(window, 8, { encrypt: body(true), decrypt: body(false) });
  return window.module;
}

export const teaModule = (): WasmModule => defineModule('tea', teaCycle);
export const xteaModule = (): WasmModule => defineModule('xtea', xteaCycle);
