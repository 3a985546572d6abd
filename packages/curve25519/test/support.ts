import { createPrivateKey, createPublicKey } from 'node:crypto';
import fc from 'fast-check';
import { fromHex } from '@x-tools/testkit';

export const P = 2n ** 255n - 19n;
export const ORDER = 2n ** 252n + 27742317777372353535851937790883648493n;

export const toBytes = (number) => fromHex(number.toString(16).padStart(64, '0')).reverse();
export const toNumber = (bytes) => BigInt(`0x${Buffer.from(bytes).reverse().toString('hex')}`);

const OID_END = { x25519: '6e', ed25519: '70' };

/** The same private key in node:crypto, and its public half. */
export function nodeKeys(curve, secret) {
  const key = Buffer.concat([fromHex(`302e020100300506032b65${OID_END[curve]}04220420`), secret]);
  const privateKey = createPrivateKey({ key, format: 'der', type: 'pkcs8' });
  return { privateKey, publicKey: createPublicKey(privateKey) };
}

/** Random bytes, and numbers whose limbs of 29 bits are empty or full, where carries happen. */
export const arbitrary32 = fc.oneof(
  fc.noBias(fc.uint8Array({ minLength: 32, maxLength: 32 })),
  fc.array(fc.constantFrom(0n, 1n, 2n ** 29n - 1n), { minLength: 9, maxLength: 9 }).map((limbs) =>
    toBytes(
      BigInt.asUintN(
        256,
        limbs.reduce((rest, limb) => (rest << 29n) + limb),
      ),
    ),
  ),
);
