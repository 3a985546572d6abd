import { equal } from '@x/types';
import { concatAll, nativeEngine, type EngineLoader } from '@x/types/engine';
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

/** The last word that `probe` must see, for keys of 16, 24 and 32 bytes: of the tag in GCM, else of the ciphertext. */
const KNOWN_ANSWERS: Record<NativeMode, number[]> = {
  ecb: [0x8e949293, 0xf5e24f2d, 0x36e7a88e],
  cbc: [0xb84be4a5, 0x3de7338b, 0x2e47d12d],
  cfb: [0xa5968520, 0x2169bfab, 0x8f820b2b],
  cfb8: [0x2ef5d8ef, 0xd421820a, 0x7a7b82ca],
  ofb: [0x4522a87c, 0x21ec81c3, 0x46c0694e],
  ctr: [0x57b911c3, 0x0e995bea, 0x6ef83ed0],
  gcm: [0x42c344e2, 0x8d98bea4, 0x4f47e129],
};

function bind(crypto: NodeCrypto, mode: NativeMode, keySize: number): NativeAes {
  const name = `aes-${8 * keySize}-${mode}`;
  return (direction, key, iv, tagLength = 16) => {
    const options = mode === 'gcm' ? { authTagLength: tagLength } : undefined;
    const cipher =
      direction === 'encrypt'
        ? crypto.createCipheriv(name, key, iv ?? null, options)
        : crypto.createDecipheriv(name, key, iv ?? null, options);
    if (mode === 'ecb' || mode === 'cbc') cipher.setAutoPadding(false);
    return cipher;
  };
}

const counting = (length: number): Uint8Array => Uint8Array.from({ length }, (_, i) => i);

/** Runs both directions as the modes do: in pieces, each of which must come out at once. */
function probe(open: NativeAes, mode: NativeMode, keySize: number): boolean {
  const isGcm = mode === 'gcm';
  const iv = mode === 'ecb' ? undefined : counting(isGcm ? 12 : 16);
  const cut = mode === 'ecb' || mode === 'cbc' ? 16 : 5;
  const run = (cipher: NativeCipher, input: Uint8Array): Uint8Array => {
    if (isGcm) for (let i = 0; i < 2; i++) cipher.setAAD(counting(3));
    const head = cipher.update(input.subarray(0, cut));
    return head.length === cut ? concatAll([head, cipher.update(input.subarray(cut))]) : head;
  };
  const encryptor = open('encrypt', counting(keySize), iv);
  const decryptor = open('decrypt', counting(keySize), iv);
  let answer = run(encryptor, counting(32));
  const plaintext = run(decryptor, answer);
  if (isGcm) {
    encryptor.final();
    decryptor.setAuthTag((answer = encryptor.getAuthTag()));
    decryptor.final();
  }
  const lastWord = loadWord(answer, answer.length - 4) >>> 0;
  return lastWord === KNOWN_ANSWERS[mode][keySize / 8 - 2] && equal(plaintext, counting(32));
}

const loaders: Partial<Record<NativeMode, EngineLoader<NativeAes>[]>> = {};

/** Each mode and key size is probed on its own, because runtimes differ in which they have. */
export function nativeAes(mode: NativeMode, keySize: number): NativeAes | undefined {
  const load = ((loaders[mode] ??= [])[keySize / 8 - 2] ??= nativeEngine({
    module: 'node:crypto',
    bind: (crypto: NodeCrypto) => bind(crypto, mode, keySize),
    probe: (open) => probe(open, mode, keySize),
  }));
  return load();
}
