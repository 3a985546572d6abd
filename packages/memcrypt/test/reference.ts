// Cobblestone and password mode written straight from their descriptions, on node:crypto alone.
import { createCipheriv, createHmac, scryptSync } from 'node:crypto';

export function referenceKeys(key, salt, context = Buffer.alloc(0)) {
  const name = key.length === 16 ? 'AEAD_AES_128_GCM' : 'AEAD_AES_256_GCM';
  const info = Buffer.concat([Buffer.from(`c2sp.org/chunked-encryption@v1+${name}\0`), salt, Buffer.from(context)]);
  const first = createHmac('sha512', key).update(info).update('\x01').digest();
  const second = createHmac('sha512', key).update(first).update(info).update('\x02').digest();
  const derived = Buffer.concat([first, second]);
  const seal = (index, chunk) => {
    const base = BigInt(`0x${derived.toString('hex', key.length, key.length + 12)}`);
    const nonce = Buffer.from((base ^ BigInt(index)).toString(16).padStart(24, '0'), 'hex');
    const cipher = createCipheriv(`aes-${8 * key.length}-gcm`, derived.subarray(0, key.length), nonce);
    return Buffer.concat([cipher.update(chunk), cipher.final(), cipher.getAuthTag()]);
  };
  return { header: Buffer.concat([salt, derived.subarray(key.length + 12, key.length + 44)]), seal };
}

export function referenceEncrypt(key, salt, plaintext, context) {
  const { header, seal } = referenceKeys(key, salt, context);
  const parts = [header];
  for (let index = 0; index * 16384 <= plaintext.length; index++) {
    parts.push(seal(index, plaintext.subarray(index * 16384, (index + 1) * 16384)));
  }
  return Buffer.concat(parts);
}

/** `start` is the first 51 bytes of the message: the password header and Cobblestone's salt. */
export function referencePasswordEncrypt(password, start, plaintext, context = '') {
  const header = Buffer.from(start.subarray(0, 27));
  const cost = { N: 2 ** header[8], r: header[9], p: header[10], maxmem: 2 ** 30 };
  const key = scryptSync(password, header.subarray(11), 32, cost);
  const fullContext = Buffer.concat([header, Buffer.from(context)]);
  return Buffer.concat([header, referenceEncrypt(key, start.subarray(27, 51), plaintext, fullContext)]);
}

/** Far quicker than `toEqual` on long arrays. */
export function same(a, b) {
  return Buffer.compare(a, b) === 0;
}

export function flipBit(bytes, position) {
  const copy = Uint8Array.from(bytes);
  copy[position] ^= 1 << (position % 8);
  return copy;
}
