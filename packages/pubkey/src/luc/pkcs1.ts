import { derNull, derObjectIdentifier, derOctetString, derSequence } from '@x/encoding/der';
import { CryptoError, type Bytes, type Hash } from '@x/types';

// EMSA-PKCS1-v1_5 (RFC 8017, section 9.2). A block is 00 ‖ 01 ‖ ff…ff ‖ 00 ‖ DigestInfo.

const HASH_IDENTIFIERS: Readonly<Record<string, string>> = {
  'SHA-1': '1.3.14.3.2.26',
  'SHA-224': '2.16.840.1.101.3.4.2.4',
  'SHA-256': '2.16.840.1.101.3.4.2.1',
  'SHA-384': '2.16.840.1.101.3.4.2.2',
  'SHA-512': '2.16.840.1.101.3.4.2.3',
  'SHA-512/224': '2.16.840.1.101.3.4.2.5',
  'SHA-512/256': '2.16.840.1.101.3.4.2.6',
  'RIPEMD-160': '1.3.36.3.2.1',
};

/** Three marker bytes and at least eight of padding. */
const OVERHEAD = 11;

/** The DigestInfo of a zero digest, for each hash that has been used. */
let blankInfos: WeakMap<Hash, Bytes> | undefined;

function blankInfoOf(hash: Hash): Bytes {
  const known = (blankInfos ??= new WeakMap()).get(hash);
  if (known) return known;
  if (!Object.hasOwn(HASH_IDENTIFIERS, hash.algorithm)) {
    const accepted = Object.keys(HASH_IDENTIFIERS).join(', ');
    throw new CryptoError('UNSUPPORTED', `hash must be one of ${accepted} for a signature; received ${hash.algorithm}`);
  }
  const algorithm = derSequence(derObjectIdentifier(HASH_IDENTIFIERS[hash.algorithm]), derNull());
  const info = derSequence(algorithm, derOctetString(new Uint8Array(hash.digestSize)));
  blankInfos.set(hash, info);
  return info;
}

/** Returns the function that pads a digest to a block of `size` bytes. It refuses a hash that cannot fit at once. */
export function signatureEncoder(size: number, hash: Hash): (digest: Uint8Array) => Bytes {
  const info = blankInfoOf(hash);
  const needed = info.length + OVERHEAD;
  if (size < needed) {
    throw new CryptoError('INVALID_KEY', `n must be at least ${needed} bytes to sign ${hash.algorithm}; it is ${size}`);
  }
  return (digest) => {
    const block = new Uint8Array(size).fill(0xff, 2, size - info.length - 1);
    block[1] = 1;
    block.set(info, size - info.length);
    block.set(digest, size - digest.length);
    return block;
  };
}
