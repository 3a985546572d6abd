import { hmac } from '@x/shalg-hash';
import { shr224, shr224Hmac } from '@x/shkey';
import { concat, equal, type Bytes, type Hash } from '@x/types';
import { padWithZeros } from '../formats.js';
import { shcr224Bytes, shcr224SaltBytes, verifyShcr224Bytes } from '../shcr224.js';
import { checkPublicKeySize, type Operations } from './scheme.js';

interface Mac {
  hash: Hash;
  innerPad: number;
  outerPad: number;
  /** The length of a padded key. */
  blockSize: number;
  sign: (key: Uint8Array, data: Uint8Array) => Bytes;
}

/** The "public key" is the start of the MAC's two padded keys, from which the verifier computes the MAC again. */
function macOperations({ hash, innerPad, outerPad, blockSize, sign }: Mac): Operations {
  const size = hash.digestSize;
  const hashUnder = (half: Uint8Array, pad: number, data: Uint8Array): Bytes => {
    const block = new Uint8Array(blockSize).fill(pad);
    block.set(half);
    return hash.create().update(block).update(data).digest();
  };
  return {
    hash,
    privateKey: (secret) => hash(secret),
    publicKey(privateKey) {
      const key = privateKey.length > size ? hash(privateKey) : padWithZeros(privateKey, size);
      return concat(...[innerPad, outerPad].map((pad) => key.map((byte) => byte ^ pad)));
    },
    sign,
    verify(publicKey, signature, data) {
      checkPublicKeySize(publicKey, 2 * size);
      const inner = hashUnder(publicKey.subarray(0, size), innerPad, data);
      return equal(signature, hashUnder(publicKey.subarray(size), outerPad, inner));
    },
  };
}

export function shaOperations(hash: Hash): Operations {
  const sign: Mac['sign'] = (key, data) => hmac(hash, key, data);
  return macOperations({ hash, innerPad: 0x36, outerPad: 0x5c, blockSize: hash.blockSize, sign });
}

export function shr224Operations(): Operations {
  return macOperations({
    hash: shr224,
    innerPad: 0x88,
    outerPad: 0x77,
    blockSize: shr224.digestSize,
    sign: shr224Hmac,
  });
}

/** The "public key" is a salt, and the "signature" is the password hash of the data. */
export function shcr224Operations(): Operations {
  return {
    privateKey: (secret) => shr224(secret),
    publicKey: (privateKey) => shcr224SaltBytes(privateKey),
    sign: (privateKey, data) => shcr224Bytes(shcr224SaltBytes(privateKey), data),
    verify: (publicKey, signature, data) =>
      verifyShcr224Bytes(checkPublicKeySize(publicKey, shr224.digestSize), signature, data),
  };
}
