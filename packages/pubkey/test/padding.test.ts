import { constants, generateKeyPairSync, privateDecrypt, publicDecrypt, publicEncrypt, sign } from 'node:crypto';
import { errorCode, patternBytes } from '@x-tools/testkit';
import { ripemd160 } from '@x/shalg-hash';
import { sha1 } from '@x/shalg-hash/legacy';
import { sha224, sha256, sha384, sha512, sha512_224, sha512_256 } from '@x/sph-sha2';
import { randomBytes } from '@x/types';
import { describe, expect, it } from 'vitest';
import { decodeOaep, encodeOaep, oaepCapacity } from '../src/luc/oaep.js';
import { signatureEncoder } from '../src/luc/pkcs1.js';

// The paddings are RSA's, so bare RSA turns OpenSSL's ciphertexts and signatures into blocks to compare with.
const rsa = generateKeyPairSync('rsa', { modulusLength: 1536 });
const SIZE = 192;
const bare = { padding: constants.RSA_NO_PADDING };
const HASHES = Object.entries({
  sha1,
  sha224,
  sha256,
  sha384,
  sha512,
  'sha512-224': sha512_224,
  'sha512-256': sha512_256,
  ripemd160,
});
const label = patternBytes(5);

describe.each(HASHES)('padding with %s', (name, hash) => {
  it('makes OpenSSL’s signature block', () => {
    const block = publicDecrypt({ key: rsa.publicKey, ...bare }, sign(name, label, rsa.privateKey));
    expect(signatureEncoder(SIZE, hash)(hash(label))).toEqual(new Uint8Array(block));
  });

  it.each([0, 1, oaepCapacity(SIZE, hash)])('exchanges OAEP blocks of %i bytes with OpenSSL', (length) => {
    const [message, oaep] = [patternBytes(length), { oaepHash: name, oaepLabel: label }];
    const ours = publicEncrypt({ key: rsa.publicKey, ...bare }, encodeOaep(message, SIZE, hash, label, randomBytes));
    expect(new Uint8Array(privateDecrypt({ key: rsa.privateKey, ...oaep }, ours))).toEqual(message);
    const theirs = publicEncrypt({ key: rsa.publicKey, ...oaep }, message);
    const block = new Uint8Array(privateDecrypt({ key: rsa.privateKey, ...bare }, theirs));
    expect(decodeOaep(block, hash, label)).toEqual(message);
  });
});

describe('a signature block', () => {
  it('needs room for eight bytes of padding', () => {
    expect(errorCode(() => signatureEncoder(62, sha256))).toBeUndefined();
    expect(errorCode(() => signatureEncoder(61, sha256))).toBe('INVALID_KEY');
  });

  it.each(['SHR-224', 'constructor'])('cannot name the hash %s', (algorithm) => {
    const hash = Object.assign(() => new Uint8Array(28), sha224, { algorithm });
    expect(errorCode(() => signatureEncoder(SIZE, hash))).toBe('UNSUPPORTED');
  });
});

describe('an OAEP block', () => {
  // Every digest of this hash is zeros, so nothing is masked and a block can be written out.
  const blank = Object.assign(() => new Uint8Array(2), sha1, { digestSize: 2 });
  const decode = (first: number, ...body: number[]) => decodeOaep(Uint8Array.of(first, 9, 9, ...body), blank, label);

  it('ends its padding at the first 01', () => {
    expect(decode(0, 0, 0, 1, 0, 1, 2)).toEqual(Uint8Array.of(0, 1, 2));
    expect(decode(0, 0, 0, 0, 0, 0, 1)).toEqual(Uint8Array.of());
  });

  it.each([
    ['a first byte that is not zero', [0x80, 0, 0, 0, 1, 5]],
    ['another label’s digest', [0, 0, 4, 0, 1, 5]],
    ['no 01', [0, 0, 0, 0, 0, 0]],
    ['02 before the 01', [0, 0, 0, 2, 1, 5]],
    ['ff before the 01', [0, 0, 0, 0, 0xff, 1]],
  ])('is refused with %s', (_, [first, ...body]) => expect(decode(first, ...body)).toBeUndefined());
});
