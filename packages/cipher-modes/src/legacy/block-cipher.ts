import type { BytesLike } from '@x/types';
import {
  checkChoice,
  checkInteger,
  fallToJs,
  isJsAllowed,
  readOptions,
  refuseSurplus,
  type OptionRules,
  type WasmBinary,
} from '@x/types/engine';
import { BuiltInCipher, type BlockCipherInfo, type KeyedCipher } from '../core/cipher.js';
import { BLOCK_CIPHER_ADVICE, OPENS_BY_DEFAULT } from '../core/foreign-names.js';
import type { Direction, Kernel, Operation } from '../core/kernel.js';
import { copyKey, keySizes } from '../core/key-sizes.js';
import { windowEngine, type Bind, type BlockCipherExports } from '../core/window.js';

/** Options of a block cipher whose number of rounds can be chosen. */
export interface RoundsOptions {
  /** From `minRounds` to `maxRounds`; `defaultRounds(keySize)` if left out. */
  rounds?: number;
}

/** The type of `tea`, `xtea`, `saferK` and `saferSK`. */
export interface LegacyBlockCipher<Options = RoundsOptions> extends BlockCipherInfo {
  /** The key is copied. */
  (key: BytesLike, options?: Options): KeyedCipher;
}

/** Makes a kernel of what `expand` returned. */
export type KernelFactory = (schedule: Uint8Array, rounds: number) => Kernel;

interface Definition<Options> {
  algorithm: string;
  /** Keys have this size or 16 bytes. */
  minKeySize: 8 | 16;
  maxRounds: number;
  defaultRounds(keySize: number): number;
  /** Returns the key schedule, which both engines read. */
  expand(key: Uint8Array, rounds: number, options: Partial<Options>): Uint8Array;
  /** The rules of its options besides `rounds`. */
  rules?: OptionRules;
  js: KernelFactory;
  wasm: WasmBinary<BlockCipherExports>;
}

function wasmKernel(exports: BlockCipherExports, bind: Bind, schedule: Uint8Array, rounds: number): Kernel {
  const encrypt = bind(exports.encrypt, schedule, rounds);
  const decrypt = bind(exports.decrypt, schedule, rounds);
  return {
    provider: 'wasm',
    encrypt: (input, output) => encrypt(undefined, input, output),
    decrypt: (input, output) => decrypt(undefined, input, output),
    counter: bind(exports.counter, schedule, rounds),
  };
}

/** wasm works on 16 blocks at a time, so a few blocks, as in every step of a serial mode, are quicker in js. */
const WASM_FROM = 32;

function withShortPath(wasm: Kernel, js: Kernel): Kernel {
  const choose =
    (direction: Direction): Operation =>
    (input, output) =>
      (input.length < WASM_FROM && isJsAllowed() ? js : wasm)[direction](input, output);
  return { ...wasm, encrypt: choose('encrypt'), decrypt: choose('decrypt') };
}

/** Defines a cipher of 8-byte blocks. */
export function defineLegacyCipher<Options extends RoundsOptions>(
  definition: Definition<Options>,
): LegacyBlockCipher<Options> {
  const { algorithm, minKeySize, maxRounds } = definition;
  const sizes = keySizes(algorithm, minKeySize, 16, 8);
  const loadWasm = windowEngine(
    definition.wasm,
    (exports, bind): KernelFactory =>
      (schedule, rounds) =>
        wasmKernel(exports, bind, schedule, rounds),
  );
  const defaultRounds = (keySize = sizes.defaultKeySize): number =>
    definition.defaultRounds(checkChoice(keySize, 'keySize', minKeySize === 8 ? [8, 16] : [16]));
  const rules: OptionRules = {
    takes: { rounds: 'cycles numRounds iterations' },
    recovery: { rounds: OPENS_BY_DEFAULT },
    also: [definition.rules ?? {}],
  };
  function create(key: BytesLike, options?: Options): KeyedCipher {
    refuseSurplus(arguments, 2, BLOCK_CIPHER_ADVICE);
    const copy = copyKey(key, sizes);
    const checked = readOptions(options, rules, {
      rounds: definition.defaultRounds(copy.length),
      littleEndian: false,
      endian: (order: unknown) =>
        /^(big|be)/i.test(String(order)) !== Boolean((options as { littleEndian?: unknown }).littleEndian),
    });
    const { rounds = definition.defaultRounds(copy.length) } = checked;
    const schedule = definition.expand(copy, checkInteger(rounds, 'rounds', 1, maxRounds), checked);
    const js = definition.js(schedule, rounds);
    let fast: Kernel | undefined;
    const kernel = (): Kernel => {
      const wasm = loadWasm();
      return wasm ? (fast ??= withShortPath(wasm(schedule, rounds), js)) : fallToJs(algorithm, [loadWasm], js);
    };
    return new BuiltInCipher({ algorithm, blockSize: 8, kernel }, copy.length, rounds);
  }
  return Object.assign(create, sizes, { blockSize: 8, minRounds: 1, maxRounds, defaultRounds });
}
