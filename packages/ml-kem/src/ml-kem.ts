import { sha3_256 } from '@x/sha3';
import { CryptoError, equal } from '@x/types';
import { fallToJs, wasmEngine } from '@x/types/engine';
import { binary } from './generated/ml-kem.js';
import type { Kem } from './interfaces.js';
import { jsModule } from './js.js';
import { defineKem, type Decapsulator, type Encapsulator } from './keys.js';
import {
  ciphertextSize,
  ENCODED_SIZE,
  expandedKeySize,
  ML_KEM_1024,
  ML_KEM_512,
  ML_KEM_768,
  publicKeySize,
  Q,
  SEED_SIZE,
  type ParameterSet,
} from './parameters.js';
import { Scheme } from './scheme.js';

const wasm = /* @__PURE__ */ wasmEngine(binary, (exports, memory) => new Scheme('wasm', exports, memory));
let plain: Scheme | undefined;

function js(): Scheme {
  const { exports, memory } = jsModule();
  return new Scheme('js', exports, memory);
}

function chooseScheme({ name }: ParameterSet): Scheme {
  return wasm() ?? fallToJs(name, [wasm], () => (plain ??= js()))();
}

/** The modulus check (FIPS 203, section 7.2). Three bytes hold two coefficients. */
function checkCoefficients({ name, k }: ParameterSet, publicKey: Uint8Array): void {
  for (let i = 0; i < k * ENCODED_SIZE; i += 3) {
    const pair = publicKey[i] | (publicKey[i + 1] << 8) | (publicKey[i + 2] << 16);
    if ((pair & 0xfff) >= Q || pair >> 12 >= Q) {
      throw new CryptoError(
        'INVALID_KEY',
        `public key is damaged, or not for ${name}: its coefficients must be below ${Q}`,
      );
    }
  }
}

function encapsulatorOn(scheme: Scheme, set: ParameterSet, bytes: Uint8Array): Encapsulator {
  return { provider: scheme.provider, bytes, encapsulate: (message) => scheme.encapsulate(set, bytes, message) };
}

/** Checks a public key of the right length, and keeps it. */
export function mlKemEncapsulator(set: ParameterSet, publicKey: Uint8Array): Encapsulator {
  checkCoefficients(set, publicKey);
  return encapsulatorOn(chooseScheme(set), set, publicKey);
}

/** Expands a seed, or checks an expanded key (FIPS 203, section 7.3) and keeps it. */
export function mlKemDecapsulator(set: ParameterSet, privateKey: Uint8Array): Decapsulator {
  const scheme = chooseScheme(set);
  const isSeed = privateKey.length === 2 * SEED_SIZE;
  const expanded = isSeed ? scheme.expandKey(set, privateKey) : privateKey;
  const publicKey = expanded.subarray(set.k * ENCODED_SIZE, -2 * SEED_SIZE);
  if (!isSeed) {
    if (!equal(sha3_256(publicKey), expanded.subarray(-2 * SEED_SIZE, -SEED_SIZE))) {
      throw new CryptoError(
        'INVALID_KEY',
        `private key is damaged, or not for ${set.name}: it must hold the hash of its public key`,
      );
    }
    checkCoefficients(set, publicKey);
  }
  return {
    encapsulator: encapsulatorOn(scheme, set, publicKey),
    decapsulate: (ciphertext) => scheme.decapsulate(set, expanded, ciphertext),
  };
}

function defineMlKem(set: ParameterSet): Kem {
  return defineKem({
    name: set.name,
    seedSize: 2 * SEED_SIZE,
    expandedKeySize: expandedKeySize(set),
    publicKeySize: publicKeySize(set),
    ciphertextSize: ciphertextSize(set),
    randomnessSize: SEED_SIZE,
    encapsulator: (publicKey) => mlKemEncapsulator(set, publicKey),
    decapsulator: (privateKey) => mlKemDecapsulator(set, privateKey),
  });
}

/** ML-KEM-512 (FIPS 203), the size with the least margin. NIST recommends `mlKem768` as the default. */
export const mlKem512: Kem = /* @__PURE__ */ defineMlKem(ML_KEM_512);

/** ML-KEM-768 (FIPS 203). Unless a protocol asks for it alone, use `xWing`, which adds X25519. */
export const mlKem768: Kem = /* @__PURE__ */ defineMlKem(ML_KEM_768);

/** ML-KEM-1024 (FIPS 203). */
export const mlKem1024: Kem = /* @__PURE__ */ defineMlKem(ML_KEM_1024);
