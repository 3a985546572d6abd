// The keys that OpenSSL protects: PKCS #8 under PBES2 (RFC 8018), and the older PEM with a DEK-Info header.
import { hex } from '@x/encoding';
import { DerTag, readDer, type DerReader } from '@x/encoding/der';
import { printable } from '@x/encoding/keys';
import { scrypt } from '@x/password';
import { pbkdf2Async } from '@x/shalg-hash';
import { md5, sha1 } from '@x/shalg-hash/legacy';
import { sha224, sha256, sha384, sha512, sha512_224, sha512_256 } from '@x/sph-sha2';
import { concat, wipe, type Bytes, type CryptoError, type Hash } from '@x/types';
import {
  AES_BLOCK_SIZE,
  checkBlocks,
  checkCost,
  checkField,
  decryptCbc,
  unsupportedProtection,
  type Limits,
  type Lock,
} from './lock.js';

// RFC 8018, appendix C, and RFC 7914, section 7.
const PBES2 = '1.2.840.113549.1.5.13';
const PBKDF2 = '1.2.840.113549.1.5.12';
const SCRYPT = '1.3.6.1.4.1.11591.4.11';
const TRIPLE_DES = '1.2.840.113549.3.7';
const AES_CBC_KEY_SIZES: Record<string, number | undefined> = {
  '2.16.840.1.101.3.4.1.2': 16,
  '2.16.840.1.101.3.4.1.22': 24,
  '2.16.840.1.101.3.4.1.42': 32,
};
const HMACS: Record<string, Hash | undefined> = {
  '1.2.840.113549.2.7': sha1,
  '1.2.840.113549.2.8': sha224,
  '1.2.840.113549.2.9': sha256,
  '1.2.840.113549.2.10': sha384,
  '1.2.840.113549.2.11': sha512,
  '1.2.840.113549.2.12': sha512_224,
  '1.2.840.113549.2.13': sha512_256,
};
/** The older form salts with the start of its IV. */
const PEM_SALT_SIZE = 8;

/** The file names its key derivation before its cipher, which decides the length of the key. */
type Derivation = (length: number) => Lock['derive'];

function unsupported(received: string): CryptoError {
  return unsupportedProtection(received, 'openssl pkcs8 -topk8 -v2 aes-256-cbc -in FILE -out NEW');
}

function readCount(fields: DerReader): number {
  const count = Number(fields.unsigned());
  checkField(count > 0 && Number.isSafeInteger(count), 'one of its costs is zero or absurd');
  return count;
}

/** The optional `keyLength` only repeats what the cipher needs. */
function skipKeyLength(fields: DerReader): void {
  if (fields.nextTag === DerTag.INTEGER) fields.skip();
}

function readHmac(fields: DerReader): Hash {
  const oid = fields.objectIdentifier();
  fields.skipRest();
  const hash = HMACS[oid];
  if (hash) return hash;
  throw unsupported(`PBKDF2 over the function ${oid}`);
}

/** `PBKDF2-params` (RFC 8018, appendix A.2). */
function readPbkdf2(fields: DerReader, limits: Limits): Derivation {
  const salt = fields.octetString();
  const iterations = readCount(fields);
  skipKeyLength(fields);
  const hash = fields.nextTag === undefined ? sha1 : fields.sequence(readHmac);
  checkCost(iterations, 'iterations of PBKDF2', limits, 'maxIterations');
  return (length) => (passphrase, task) => pbkdf2Async(hash, passphrase, salt, { iterations, length, ...task });
}

/** `scrypt-params` (RFC 7914, section 7.1). */
function readScrypt(fields: DerReader, limits: Limits): Derivation {
  const salt = fields.octetString();
  const [N, r, p] = [readCount(fields), readCount(fields), readCount(fields)];
  skipKeyLength(fields);
  const logN = Math.round(Math.log2(N));
  // The bounds are those of section 2.
  checkField(N === 2 ** logN && logN > 0 && logN < 16 * r && r * p < 2 ** 30, 'its cost is not one that scrypt has');
  checkCost(128 * r * Math.max(N, p), 'bytes of memory', limits, 'maxMemory');
  checkCost(p, 'passes of scrypt', limits, 'maxParallelism');
  const { maxMemory, maxParallelism } = limits;
  return (length) => (passphrase, task) =>
    scrypt(passphrase, salt, { logN, r, p, length, maxMemory, maxParallelism, ...task });
}

function readDerivation(fields: DerReader, limits: Limits): Derivation {
  const oid = fields.objectIdentifier();
  if (oid !== PBKDF2 && oid !== SCRYPT) throw unsupported(`the key derivation ${oid}`);
  return fields.sequence((parameters) => (oid === PBKDF2 ? readPbkdf2 : readScrypt)(parameters, limits));
}

function readCipher(fields: DerReader): { keySize: number; iv: Bytes } {
  const oid = fields.objectIdentifier();
  const keySize = AES_CBC_KEY_SIZES[oid];
  if (!keySize) throw unsupported(oid === TRIPLE_DES ? 'Triple DES' : `the cipher ${oid}`);
  const iv = fields.octetString();
  checkField(iv.length === AES_BLOCK_SIZE, `its IV must have ${AES_BLOCK_SIZE} bytes`);
  return { keySize, iv };
}

function readScheme(fields: DerReader, limits: Limits): { derive: Lock['derive']; iv: Bytes } {
  const oid = fields.objectIdentifier();
  if (oid !== PBES2) throw unsupported(`a scheme older than PBES2 (${oid})`);
  return fields.sequence((parameters) => {
    const derivation = parameters.sequence((algorithm) => readDerivation(algorithm, limits));
    const { keySize, iv } = parameters.sequence(readCipher);
    return { derive: derivation(keySize), iv };
  });
}

/** Reads an `EncryptedPrivateKeyInfo` (RFC 5958, section 3). */
export function pkcs8Lock(der: Uint8Array, limits: Limits): Lock {
  return readDer(der, (file) =>
    file.sequence((fields): Lock => {
      const { derive, iv } = fields.sequence((scheme) => readScheme(scheme, limits));
      const ciphertext = fields.octetString();
      checkBlocks(ciphertext);
      return { derive, decrypt: (key) => decryptCbc(key, iv, ciphertext, 'pkcs7') };
    }),
  );
}

/** OpenSSL's `EVP_BytesToKey` with MD5 and one round, for a key of up to two digests. */
function deriveWithMd5(passphrase: Uint8Array, salt: Uint8Array, length: number): Bytes {
  const first = md5.create().update(passphrase).update(salt).digest();
  const second = md5.create().update(first).update(passphrase).update(salt).digest();
  const key = concat(first, second.subarray(0, length - first.length));
  wipe(first, second);
  return key;
}

/** Reads the form that `openssl ec -aes256` and `ssh-keygen -m PEM` write. `dekInfo` is a cipher and its IV. */
export function pemLock(dekInfo: string, ciphertext: Uint8Array): Lock {
  const [cipher, digits = ''] = dekInfo.split(',').map((part) => part.trim());
  checkField(cipher !== '', 'it has no DEK-Info line');
  const bits = /^AES-(128|192|256)-CBC$/i.exec(cipher)?.[1];
  if (!bits) throw unsupported(`the cipher ${printable(cipher)}`);
  checkField(/^[\da-f]{32}$/i.test(digits), `its IV must have ${AES_BLOCK_SIZE} bytes`);
  checkBlocks(ciphertext);
  const iv = hex.decode(digits);
  return {
    derive: (passphrase) => deriveWithMd5(passphrase, iv.subarray(0, PEM_SALT_SIZE), Number(bits) / 8),
    decrypt: (key) => decryptCbc(key, iv, ciphertext, 'pkcs7'),
  };
}
