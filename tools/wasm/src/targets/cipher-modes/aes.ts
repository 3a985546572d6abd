// AES with no branch or address that depends on key or data: bitsliced for many blocks, vector permutes for few.
import { i32, i32x4, v128, type Callee, type Value, type WasmModule } from '../../builder/index.js';
import { Bitsliced, BITSLICED_SCRATCH_SIZE, RUN_SIZE } from './aes-bitsliced.js';
import { SBOX_CONSTANT } from './aes-field.js';
import { encryptBlock, prepareTowerKeys, substitute, toTower } from './aes-permute.js';
import { xor } from './vectors.js';
import { createWindow, exportBlockCipher, OPERATION } from './window.js';

const SCHEDULE_SIZE = 15 * 16;

/** Up to this length, blocks are quicker one at a time than slicing the keys for a batch. */
const MAX_UNSLICED = 80;

/** Adds a function that expands the key at `address` into the round keys (FIPS 197 section 5.2), in place. */
function addKeyExpansion(module: WasmModule): Callee {
  const subWord = module.func('subWord', { params: { word: 'i32' }, result: 'i32' }, (f, { word }) => {
    const read = substitute(f, f.local(toTower(f, i32x4.splat(word))));
    return i32x4.extract(xor(read(), SBOX_CONSTANT), 0);
  });
  return module.func('expand', { params: { address: 'i32', rounds: 'i32' } }, (f, { address, rounds }) => {
    const length = f.local(i32.shl(i32.add(rounds, 1), 4));
    const at = (offset: Value): Value => i32.add(address, offset);
    const keySize = f.local(i32.shl(i32.sub(rounds, 6), 2));
    const roundConstant = f.local(i32.const(1));
    const word = f.local(i32.load(at(i32.sub(keySize, 4))));
    f.for(keySize, length, 4, (offset) => {
      const position = f.local(i32.rem(offset, keySize));
      f.if(i32.eqz(position), () => {
        f.set(word, i32.xor(f.result(subWord, i32.rotr(word, 8)), roundConstant));
        f.set(roundConstant, i32.xor(i32.shl(roundConstant, 1), i32.mul(i32.shr(roundConstant, 7), 0x11b)));
      });
      f.if(i32.and(i32.eq(keySize, 32), i32.eq(position, 16)), () => f.set(word, f.result(subWord, word)));
      f.set(word, i32.xor(word, i32.load(at(i32.sub(offset, keySize)))));
      f.store(at(offset), word);
    });
    f.for(16, length, 16, (offset) => f.store(at(offset), xor(v128.load(at(offset)), SBOX_CONSTANT)));
  });
}

export function aesModule(): WasmModule {
  const window = createWindow('aes', { key: SCHEDULE_SIZE, state: 16, scratch: BITSLICED_SCRATCH_SIZE });
  const { module, key, state, data, scratch } = window;
  const keys = { plain: key, tower: scratch };
  const expand = addKeyExpansion(module);
  module.export('expandKey', OPERATION, (f, { rounds }) => f.call(expand, data, rounds));

  // With `chained`, this is CBC from the block in the state.
  const encryptEach = module.func(
    'encryptEach',
    { params: { start: 'i32', end: 'i32', rounds: 'i32', chained: 'i32' } },
    (f, { start, end, rounds, chained }) => {
      prepareTowerKeys(f, keys, rounds);
      const previous = f.local(v128.load(state));
      f.for(start, end, 16, (address) => {
        const block = f.local(v128.load(address));
        f.if(chained, () => f.set(block, xor(block, previous)));
        f.set(previous, encryptBlock(f, keys, rounds, block));
        f.store(address, previous);
      });
      f.if(chained, () => f.store(state, previous));
    },
  );
  module.export('chain', OPERATION, (f, { length, rounds }) =>
    f.call(encryptEach, data, i32.add(length, data), rounds, 1),
  );

  const bitsliced = new Bitsliced(module, key, scratch);
  const counter = exportBlockCipher(window, 16, {
    encrypt(f, blocks) {
      const { start, end, rounds } = blocks;
      f.if(
        i32.le(i32.sub(end, start), MAX_UNSLICED),
        () => f.call(encryptEach, start, end, rounds, 0),
        () => bitsliced.encrypt(f, blocks),
      );
    },
    decrypt: (f, blocks) => bitsliced.decrypt(f, blocks),
    counters: { encrypt: (f, blocks) => bitsliced.encryptCounters(f, blocks), from: 2 * RUN_SIZE },
  });

  // As `counter` from a key that is not yet expanded, and leaves GCM's hash key in the state.
  module.export('startGcm', OPERATION, (f, { length, rounds }) => {
    f.call(expand, key, rounds);
    f.call(counter, length, rounds);
    f.store(state, i32x4.const(0));
    f.call(encryptEach, state, state + 16, rounds, 0);
  });
  return module;
}
