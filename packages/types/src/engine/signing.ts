import type { Bytes, BytesLike, Hash, Signer, Verifier } from '../interfaces.js';
import { asBytes } from './arguments.js';
import { refuseSurplus, refuseSurplusUpdate } from './misuse.js';

/** Makes a `Signer` of a scheme that signs a digest. */
export function digestSigner(hash: Hash, signDigest: (digest: Bytes) => Bytes): Signer {
  const hasher = hash.create();
  return {
    update(data) {
      if (arguments.length > 1) refuseSurplusUpdate(arguments);
      hasher.update(data);
      return this;
    },
    sign() {
      refuseSurplus(arguments, 0, 'give the message to update; the key is the one that made this signer');
      return signDigest(hasher.digest());
    },
  };
}

/** Makes a `Verifier` of a scheme that verifies a digest. */
export function digestVerifier(hash: Hash, verifyDigest: (signature: BytesLike, digest: Bytes) => boolean): Verifier {
  const hasher = hash.create();
  return {
    update(data) {
      if (arguments.length > 1) refuseSurplusUpdate(arguments);
      hasher.update(data);
      return this;
    },
    verify(signature) {
      refuseSurplus(arguments, 1, 'verify takes the signature alone: give the message to update');
      // The type is checked before the hasher restarts, or a retry would verify the empty message.
      return verifyDigest(asBytes(signature, 'signature'), hasher.digest());
    },
  };
}
