import type { Bytes, BytesLike, Hash, Signer, Verifier } from '../interfaces.js';
import { asBytes } from './arguments.js';

/** Makes a `Signer` of a scheme that signs a digest. */
export function digestSigner(hash: Hash, signDigest: (digest: Bytes) => Bytes): Signer {
  const hasher = hash.create();
  return {
    update(data) {
      hasher.update(data);
      return this;
    },
    sign: () => signDigest(hasher.digest()),
  };
}

/** Makes a `Verifier` of a scheme that verifies a digest. */
export function digestVerifier(hash: Hash, verifyDigest: (signature: BytesLike, digest: Bytes) => boolean): Verifier {
  const hasher = hash.create();
  return {
    update(data) {
      hasher.update(data);
      return this;
    },
    // The type is checked before the hasher restarts, or a retry would verify the empty message.
    verify: (signature) => verifyDigest(asBytes(signature, 'signature'), hasher.digest()),
  };
}
