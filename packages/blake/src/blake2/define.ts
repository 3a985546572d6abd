import { CryptoError, type Bytes, type Hash, type Message } from '@x/types';
import {
  asMessage,
  checkInteger,
  defineHash,
  deriveEngine,
  readOptions,
  refuseSurplus,
  wasmEngine,
  type HashEngine,
  type HashSpec,
  type OptionRules,
  type WasmBinary,
} from '@x/types/engine';
import { asKey, LENGTH_AND_KEY, WITH_USAGE } from '../options.js';
import { Blake2Compressor, Blake2Engine, type Blake2Parameters } from './hasher.js';
import { jsCompress, type Blake2Variant } from './js.js';
import { MEMORY_SIZE, STATE_SIZE, type Compress } from './layout.js';

/** The parameters of BLAKE2b and BLAKE2s. Each of them changes the whole digest. Strings stand for their UTF-8. */
export interface Blake2Options {
  /** The bytes of the digest: 1 to 64 for BLAKE2b, and 1 to 32 for BLAKE2s. The default is the most. */
  length?: number;
  /** Makes the hash a MAC. At most 64 bytes for BLAKE2b, and 32 for BLAKE2s. An empty key is no key. */
  key?: Message;
  /** 16 bytes for BLAKE2b, and 8 for BLAKE2s. A shorter one is filled up with zeros. */
  salt?: Message;
  /** Names the application. It has the size of a salt, and is filled up in the same way. */
  personalization?: Message;
}

/** BLAKE2b or BLAKE2s. */
export interface Blake2 extends Hash {
  /** Returns the hash with these parameters. It keeps a copy of the key. */
  with(options: Blake2Options): Hash;
}

const BLAKE2_OPTIONS: OptionRules = {
  also: [LENGTH_AND_KEY],
  takes: { salt: 'nonce', personalization: 'personal person personalisation context info label customization' },
  lacks: { 'fanout depth leafSize nodeOffset nodeDepth innerSize lastNode tree': 'for a tree hash use blake3' },
};

/** Describes a variant to `defineBlake2`. */
interface Blake2Spec extends Blake2Variant {
  readonly binary: WasmBinary<{ readonly compress: Compress }>;
  /** `node:crypto` has only the full length, with no other parameter. */
  readonly native: HashSpec['native'];
}

function checkFits(bytes: Uint8Array, name: string, limit: number, algorithm: string): Uint8Array {
  if (bytes.length <= limit) return bytes;
  const message = `${name} must be at most ${limit} bytes for ${algorithm}; received ${bytes.length}`;
  throw new CryptoError(name === 'key' ? 'INVALID_KEY' : 'INVALID_ARGUMENT', message);
}

/** XORs the initial state into a parameter block (section 2.8 of the BLAKE2 paper), and appends a counter of zero. */
function stateOf({ iv }: Blake2Variant, block: Uint8Array): Bytes {
  const state = new Uint8Array(STATE_SIZE);
  iv().forEach((piece, i) => {
    for (let byte = 0; byte < 4; byte++) state[4 * i + byte] = block[4 * i + byte] ^ (piece >>> (8 * byte));
  });
  return state;
}

function parametersOf(variant: Blake2Variant, options: Blake2Options): Blake2Parameters {
  const { name, wordSize } = variant;
  const { length = 8 * wordSize, key = '', salt = '', personalization = '' } = options;
  const digestSize = checkInteger(length, 'length', 1, 8 * wordSize);
  const keyBytes = checkFits(asKey(key), 'key', 8 * wordSize, name);
  const block = new Uint8Array(8 * wordSize);
  // A fanout and a depth of 1 mean that there is no tree.
  block.set([digestSize, keyBytes.length, 1, 1]);
  block.set(checkFits(asMessage(salt, 'salt'), 'salt', 2 * wordSize, name), 4 * wordSize);
  const personal = asMessage(personalization, 'personalization');
  block.set(checkFits(personal, 'personalization', 2 * wordSize, name), 6 * wordSize);
  const blockSize = 16 * wordSize;
  const keyBlock = keyBytes.length > 0 ? new Uint8Array(blockSize) : undefined;
  keyBlock?.set(keyBytes);
  return { digestSize, blockSize, initialState: stateOf(variant, block), keyBlock };
}

export function defineBlake2(spec: Blake2Spec): Blake2 {
  const { name, wordSize } = spec;
  const advice = `for a key or another length use ${name.toLowerCase()}.with({ key, length })`;
  const loadWasm = wasmEngine(spec.binary, ({ compress }, memory) => new Blake2Compressor('wasm', compress, memory));
  let jsCompressor: Blake2Compressor | undefined;

  function loadJs(): Blake2Compressor {
    if (jsCompressor) return jsCompressor;
    const memory = new Uint8Array(MEMORY_SIZE);
    return (jsCompressor = new Blake2Compressor('js', jsCompress(spec, memory), memory));
  }

  function hashOf(digestSize: number, parameters: () => Blake2Parameters, native?: HashSpec['native']): Hash {
    let onJs: Blake2Engine | undefined;
    const js = (): Blake2Engine => (onJs ??= new Blake2Engine(loadJs(), parameters()));
    return defineHash({
      name: `${name}-${8 * digestSize}`,
      digestSize,
      blockSize: 16 * wordSize,
      advice,
      native,
      wasm: deriveEngine(loadWasm, (compressor): HashEngine => new Blake2Engine(compressor, parameters())),
      js: { digest: (bytes) => js().digest(bytes), create: () => js().create() },
    });
  }

  const plain = hashOf(8 * wordSize, () => parametersOf(spec, {}), spec.native);

  function withOptions(options: Blake2Options): Hash {
    refuseSurplus(arguments, 1, WITH_USAGE);
    const { length, key, salt, personalization } = readOptions(options, BLAKE2_OPTIONS, { length: 8 * wordSize });
    const parameters = parametersOf(spec, { length, key, salt, personalization });
    const isPlain = parameters.digestSize === 8 * wordSize && (key ?? salt ?? personalization) === undefined;
    return isPlain ? plain : hashOf(parameters.digestSize, () => parameters);
  }

  return Object.assign(plain, { with: withOptions });
}
