import { equal } from '@x/types';
import { concatAll, nativeEngine, type EngineLoader } from '@x/types/engine';
import { NativeMessage } from '../aead/native.js';
import type { Direction, NativeCipher, NativeMode } from '../core/kernel.js';
import { loadWord } from '../core/words.js';

type CreateCipher = (
  name: string,
  key: Uint8Array,
  iv: Uint8Array | null,
  options?: { authTagLength: number },
) => NativeCipher;

interface NodeCrypto {
  createCipheriv: CreateCipher;
  createDecipheriv: CreateCipher;
}

/** Starts one mode with one size of key. */
export type NativeAes = (direction: Direction, key: Uint8Array, iv?: Uint8Array, tagLength?: number) => NativeCipher;

/** What `probe` must see for keys of 16, 24 and 32 bytes: the XOR of its trials' last words, as the `js` engine has them. */
const KNOWN_ANSWERS: Record<NativeMode, number[]> = {
  ecb: [0x8e949293, 0xf5e24f2d, 0x36e7a88e],
  cbc: [0xb84be4a5, 0x3de7338b, 0x2e47d12d],
  cfb: [0xa5968520, 0x2169bfab, 0x8f820b2b],
  cfb8: [0x2ef5d8ef, 0xd421820a, 0x7a7b82ca],
  ofb: [0x4522a87c, 0x21ec81c3, 0x46c0694e],
  ctr: [0x57b911c3, 0x0e995bea, 0x6ef83ed0],
  gcm: [0xc9b39d44, 0xeda47d0e, 0xdbe1905f],
  unusualGcm: [0x2666e89e, 0xd57546ad, 0x147d7286],
};

/** The lengths of IV, message and tag in one round trip. */
type Trial = [ivLength: number, length: number, tagLength?: number];

const TRIALS: Partial<Record<NativeMode, Trial[]>> = {
  gcm: [
    [12, 32, 16],
    [12, 0, 16],
  ],
  unusualGcm: [
    [1, 32, 4],
    [16, 0, 8],
    [128, 32, 13],
  ],
};

const isBlockMode = (mode: NativeMode): boolean => mode === 'ecb' || mode === 'cbc';

function bind(crypto: NodeCrypto, mode: NativeMode, keySize: number): NativeAes {
  const name = `aes-${8 * keySize}-${mode === 'unusualGcm' ? 'gcm' : mode}`;
  return (direction, key, iv, tagLength) => {
    const options = tagLength === undefined ? undefined : { authTagLength: tagLength };
    const cipher =
      direction === 'encrypt'
        ? crypto.createCipheriv(name, key, iv ?? null, options)
        : crypto.createDecipheriv(name, key, iv ?? null, options);
    if (isBlockMode(mode)) cipher.setAutoPadding(false);
    return cipher;
  };
}

const counting = (length: number): Uint8Array => Uint8Array.from({ length }, (_, i) => i);

/**
 * Runs both directions as the modes do: in pieces, each of which must come out at once.
 * Returns the last word of the ciphertext or tag, or 0 if anything else was amiss.
 */
function runTrial(open: NativeAes, mode: NativeMode, keySize: number, [ivLength, length, tagLength]: Trial): number {
  const cut = isBlockMode(mode) ? 16 : 5;
  const run = (direction: Direction, input: Uint8Array): [NativeCipher, Uint8Array] => {
    const cipher = open(direction, counting(keySize), mode === 'ecb' ? undefined : counting(ivLength), tagLength);
    if (tagLength) for (let i = 0; i < 2; i++) cipher.setAAD(counting(3));
    if (input.length === 0) return [cipher, input];
    const head = cipher.update(input.subarray(0, cut));
    return [cipher, head.length === cut ? concatAll([head, cipher.update(input.subarray(cut))]) : head];
  };
  const [encryptor, ciphertext] = run('encrypt', counting(length));
  const [decryptor, plaintext] = run('decrypt', ciphertext);
  if (!equal(plaintext, counting(length))) return 0;
  if (!tagLength) return loadWord(ciphertext, length - 4);
  const tag = new NativeMessage(encryptor, tagLength).tag();
  const acceptsForgery = new NativeMessage(run('decrypt', ciphertext)[0], tagLength).verify(counting(tagLength));
  return new NativeMessage(decryptor, tagLength).verify(tag) && !acceptsForgery ? loadWord(tag, tagLength - 4) : 0;
}

function probe(open: NativeAes, mode: NativeMode, keySize: number): boolean {
  const trials = TRIALS[mode] ?? [[16, 32]];
  const answer = trials.reduce((sum, trial) => sum ^ runTrial(open, mode, keySize, trial), 0);
  return answer >>> 0 === KNOWN_ANSWERS[mode][keySize / 8 - 2];
}

const loaders: Partial<Record<NativeMode, EngineLoader<NativeAes>[]>> = {};

/** Each mode and key size is probed on its own, because runtimes differ in which they have. */
export function nativeAesLoader(mode: NativeMode, keySize: number): EngineLoader<NativeAes> {
  return ((loaders[mode] ??= [])[keySize / 8 - 2] ??= nativeEngine({
    module: 'node:crypto',
    bind: (crypto: NodeCrypto) => bind(crypto, mode, keySize),
    probe: (open) => probe(open, mode, keySize),
  }));
}

export function nativeAes(mode: NativeMode, keySize: number): NativeAes | undefined {
  return nativeAesLoader(mode, keySize)();
}
