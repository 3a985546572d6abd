// X-Wing (draft-connolly-cfrg-xwing-kem, section 5). Keys and ciphertexts are ML-KEM-768's, followed by X25519's.
import { x25519 } from '@x/curve25519';
import { sha3_256, shake256 } from '@x/sha3';
import { concat, CryptoError, wipe, type Bytes } from '@x/types';
import type { Kem } from './interfaces.js';
import { defineKem, type Decapsulator, type Encapsulator } from './keys.js';
import { mlKemDecapsulator, mlKemEncapsulator } from './ml-kem.js';
import { ciphertextSize, ML_KEM_768, publicKeySize, SEED_SIZE } from './parameters.js';

const X25519_SIZE = 32;
/** The draft's label is a drawing of the fighter, in two rows of three characters. */
const LABEL = '\\.//^\\';

/** Hashes the two secrets into one, and wipes them. */
function combine(latticeSecret: Bytes, curveSecret: Bytes, share: Uint8Array, recipient: Uint8Array): Bytes {
  const hasher = sha3_256.create().update(latticeSecret).update(curveSecret);
  wipe(latticeSecret, curveSecret);
  return hasher.update(share).update(recipient).update(LABEL).digest();
}

function hybridEncapsulator(lattice: Encapsulator, recipient: Uint8Array): Encapsulator {
  const recipientKey = x25519.publicKey(recipient);
  return {
    provider: lattice.provider,
    bytes: concat(lattice.bytes, recipient),
    encapsulate(randomness) {
      const ephemeral = x25519.privateKey(randomness.subarray(SEED_SIZE));
      const curveSecret = ephemeral.agree(recipientKey);
      const share = ephemeral.publicKey.toBytes();
      const { ciphertext, sharedSecret } = lattice.encapsulate(randomness.subarray(0, SEED_SIZE));
      return {
        ciphertext: concat(ciphertext, share),
        sharedSecret: combine(sharedSecret, curveSecret, share, recipient),
      };
    },
  };
}

function hybridDecapsulator(seed: Uint8Array): Decapsulator {
  const seeds = shake256(seed, 2 * SEED_SIZE + X25519_SIZE);
  const lattice = mlKemDecapsulator(ML_KEM_768, seeds.subarray(0, -X25519_SIZE));
  const curveKey = x25519.privateKey(seeds.subarray(-X25519_SIZE));
  wipe(seeds);
  const recipient = curveKey.publicKey.toBytes();

  function agree(share: Uint8Array): Bytes {
    try {
      return curveKey.agree(x25519.publicKey(share));
    } catch (cause) {
      if (!(cause instanceof CryptoError) || cause.code !== 'INVALID_KEY') throw cause;
      const message = 'ciphertext ends in an X25519 point of small order, which encapsulate never makes';
      throw new CryptoError('INVALID_FORMAT', message, { cause });
    }
  }

  return {
    encapsulator: hybridEncapsulator(lattice.encapsulator, recipient),
    decapsulate(ciphertext) {
      const share = ciphertext.subarray(-X25519_SIZE);
      const curveSecret = agree(share);
      return combine(lattice.decapsulate(ciphertext.subarray(0, -X25519_SIZE)), curveSecret, share, recipient);
    },
  };
}

function defineXWing(): Kem {
  return defineKem({
    name: 'X-Wing',
    seedSize: SEED_SIZE,
    publicKeySize: publicKeySize(ML_KEM_768) + X25519_SIZE,
    ciphertextSize: ciphertextSize(ML_KEM_768) + X25519_SIZE,
    randomnessSize: SEED_SIZE + X25519_SIZE,
    encapsulator: (bytes) =>
      hybridEncapsulator(mlKemEncapsulator(ML_KEM_768, bytes.subarray(0, -X25519_SIZE)), bytes.subarray(-X25519_SIZE)),
    decapsulator: hybridDecapsulator,
  });
}

/**
 * X-Wing, which HPKE and age call MLKEM768-X25519. Its secret is safe while either ML-KEM-768 or X25519 is.
 *
 * @example
 * const key = xWing.generateKey();
 * const { ciphertext, sharedSecret } = key.publicKey.encapsulate();
 * const same = key.decapsulate(ciphertext);
 */
export const xWing: Kem = /* @__PURE__ */ defineXWing();
