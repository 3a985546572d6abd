// The questions for `answers.js`, and their right answers: from node:crypto, node:zlib, the peers, and what libshare and
// Crypto++ were recorded to give.
import * as crypto from 'node:crypto';
import { crc32, deflateSync } from 'node:zlib';
import { blake3 } from '@noble/hashes/blake3.js';
import { base32 } from '@scure/base';
import { readRecorded } from '@x-tools/testkit';
import * as age from 'age-encryption';
import CryptoJS from 'crypto-js';
import * as inputs from './inputs.js';

const { mapValues } = inputs;
const [long, short, key, iv] = [inputs.long, inputs.short, inputs.key, inputs.iv].map((bytes) => Buffer.from(bytes));
const digest = (name, data) => crypto.createHash(name).update(data).digest();
const sha256 = (data) => digest('sha256', data);
const toBase64 = (bytes) => Buffer.from(bytes).toString('base64');

function encrypt(name, key, iv, data, { aad, authTagLength } = {}) {
  const cipher = crypto.createCipheriv(name, key, iv, { authTagLength });
  if (aad) cipher.setAAD(aad);
  return Buffer.concat([cipher.update(data), cipher.final(), ...(/gcm|poly/.test(name) ? [cipher.getAuthTag()] : [])]);
}

function encodings() {
  const encode = (name, data) => (name === 'base32' ? base32.encode(data) : data.toString(name));
  const names = ['hex', 'base32', 'base64', 'base64url'];
  return Object.fromEntries(names.map((name) => [name, [encode(name, short), sha256(encode(name, long))]]));
}

function hashes() {
  const names = {
    sha256: 'sha256',
    sha512: 'sha512',
    sha1: 'sha1',
    md5: 'md5',
    ripemd160: 'ripemd160',
    sha3_256: 'sha3-256',
    blake2b: 'blake2b512',
    blake2s: 'blake2s256',
  };
  return mapValues({ ...mapValues(names, (name) => digest(name, long)), blake3: blake3(long) }, (right) => [
    right,
    right,
  ]);
}

function modes() {
  const ciphertexts = (name, key, iv, options) =>
    [short, long.subarray(0, 9001)].map((data) => sha256(encrypt(name, key, iv, data, options)));
  return {
    ...Object.fromEntries(
      ['cbc', 'cfb', 'cfb8', 'ctr', 'ofb'].map((mode) => [mode, ciphertexts(`aes-256-${mode}`, key, iv)]),
    ),
    ecb: ciphertexts('aes-256-ecb', key, null),
    gcm: ciphertexts('aes-256-gcm', key, iv.subarray(0, 12), { aad: short }),
    shortTag: ciphertexts('aes-192-gcm', key.subarray(0, 24), iv, { authTagLength: 8 }),
    chacha20: ciphertexts('chacha20', key, iv),
    chacha20Poly1305: ciphertexts('chacha20-poly1305', key, iv.subarray(0, 12), { aad: short }),
  };
}

function curves() {
  const names = 'secp128r1 secp160k1 secp160r1 secp224k1 secp224r1 secp256k1 prime256v1 secp384r1 secp521r1'.split(' ');
  const rows = names.map((namedCurve) => {
    const [ours, other] = [0, 1].map(() => crypto.generateKeyPairSync('ec', { namedCurve }));
    const question = {
      pem: ours.privateKey.export({ type: 'pkcs8', format: 'pem' }),
      otherPem: other.publicKey.export({ type: 'spki', format: 'pem' }),
      signature: crypto.sign('sha256', short, { key: other.privateKey, dsaEncoding: 'ieee-p1363' }).toString('hex'),
    };
    const agreed = crypto.diffieHellman({ privateKey: ours.privateKey, publicKey: other.publicKey });
    return [question, [ours.publicKey.export({ type: 'spki', format: 'der' }), agreed, true, true]];
  });
  return [0, 1].map((column) => Object.fromEntries(names.map((name, i) => [name, rows[i][column]])));
}

function protectedKey() {
  const { privateKey } = crypto.generateKeyPairSync('ed25519');
  const pem = privateKey.export({ type: 'pkcs8', format: 'pem', cipher: 'aes-256-cbc', passphrase: 'sesame' });
  return [{ pem }, Buffer.from(privateKey.export({ format: 'jwk' }).d, 'base64url')];
}

function recorded() {
  const { xtr, luc, 'block-ciphers': blocks } = readRecorded('cryptopp');
  const ciphers = { saferK: blocks.safer[0], saferSK: blocks.safer[1], tea: blocks.tea[0], xtea: blocks.xtea[0] };
  const { checksums, shr224, keys, shalg, shcr224, encode, envelope } = readRecorded('libshare');
  const first = ([given], field) => [given, given[field]];
  return {
    "Crypto++'s block ciphers": [ciphers, mapValues(ciphers, ({ ciphertext }) => ciphertext)],
    "Crypto++'s XTR-DH": first([{ ...xtr.domains[0], ...xtr.agree[0] }], 'agreed'),
    "Crypto++'s LUC": first([{ ...luc.keys[0], ...luc.signatures[0] }], 'signature'),
    "libshare's checksums": [
      [checksums.shcrc[0], shr224.shr224[0]],
      [checksums.shcrc[0].crc, shr224.shr224[0].digest],
    ],
    "libshare's key text": first(keys.shkey_print, 'text'),
    "libshare's algorithms": [shalg.shalg_pub, shalg.shalg_pub.map(({ pub }) => pub)],
    "libshare's SHCR224": first(shcr224.shcr224_verify, 'hashText'),
    "libshare's short form": first(encode.shencode, 'encoded'),
    "libshare's envelope": first(envelope.shencrypt, 'data'),
  };
}

/** Seals as docs/formats/memcrypt.md describes. `header` is that of a password, and serves as the context. */
function sealed(inputKey, plaintext, header = Buffer.alloc(0)) {
  const salt = long.subarray(0, 24);
  const info = Buffer.concat([Buffer.from('c2sp.org/chunked-encryption@v1+AEAD_AES_256_GCM\0'), salt, header]);
  const block = (before, number) =>
    crypto.createHmac('sha512', inputKey).update(before).update(info).update(Buffer.of(number)).digest();
  const derived = Buffer.concat([block('', 1), block(block('', 1), 2)]);
  const chunks = Array.from({ length: Math.floor(plaintext.length / 16_384) + 1 }, (_, i) => {
    const nonce = Buffer.from(derived.subarray(32, 44));
    nonce[11] ^= i;
    return encrypt('aes-256-gcm', derived.subarray(0, 32), nonce, plaintext.subarray(16_384 * i, 16_384 * (i + 1)));
  });
  return toBase64(Buffer.concat([header, salt, derived.subarray(44, 76), ...chunks]));
}

function memcryptMessages() {
  const header = Buffer.concat([Buffer.from('xcrypto\x01\x06\x08\x01'), iv]);
  return {
    withKey: sealed(key, long),
    withPassword: sealed(crypto.scryptSync('password', iv, 32, { N: 64 }), short, header),
  };
}

function legacyMessages() {
  const salt = iv.subarray(0, 8);
  const derived = crypto.pbkdf2Sync('sesame', salt, 100, 48, 'sha256');
  const ciphertext = encrypt('aes-256-cbc', derived.subarray(0, 32), derived.subarray(32), short);
  return {
    cryptoJs: CryptoJS.AES.encrypt(CryptoJS.enc.Hex.parse(short.toString('hex')), 'sesame').toString(),
    openssl: toBase64(Buffer.concat([Buffer.from('Salted__'), salt, ciphertext])),
  };
}

async function ageFiles() {
  const identities = [await age.generateX25519Identity(), await age.generateHybridIdentity()];
  const recipients = await Promise.all(identities.map(age.identityToRecipient));
  const [classic, postQuantum, passphrase] = [0, 1, 2].map(() => new age.Encrypter());
  classic.addRecipient(recipients[0]);
  postQuantum.addRecipient(recipients[1]);
  passphrase.setPassphrase('sesame');
  passphrase.setScryptWorkFactor(6);
  const files = {
    classic: await classic.encrypt(long),
    postQuantum: await postQuantum.encrypt(short),
    passphrase: await passphrase.encrypt(short),
  };
  return { given: { identities, files: mapValues(files, toBase64) }, recipients };
}

/** Maps each name in `ANSWERS` and in `STREAM_ANSWERS` to its question and its right answer. */
export async function questionsAndAnswers() {
  const text = 'naïve 日本語 🔑 '.repeat(9);
  const messages = memcryptMessages();
  const { given, recipients } = await ageFiles();
  const stretched = crypto.pbkdf2Sync('password', iv, 2000, 32, 'sha256');
  const adler32 = deflateSync(long).subarray(-4).readUint32BE();
  const plain = {
    'words and randomness': [null, [long.readBigUint64BE(200), true]],
    'text as UTF-8': [{ text }, [sha256(text), text]],
    encodings: [null, encodings()],
    queues: [null, [long.readUint32BE(5), sha256(long.subarray(9))]],
    pump: [null, sha256(Buffer.concat([short, long]))],
    hashes: [null, hashes()],
    'several hashes at once': [null, [long, short, short, short, long].map(sha256)],
    'HMAC and checksums': [null, [crypto.createHmac('sha256', key).update(long).digest(), crc32(long), adler32]],
    'PBKDF2 in many rounds': [null, [stretched, stretched]],
    modes: [null, modes()],
    'a wrong tag': [null, ['AUTHENTICATION_FAILED', 'AUTHENTICATION_FAILED']],
    curves: curves(),
    'a protected key': protectedKey(),
    ...recorded(),
    memcrypt: [messages, [sha256(long), sha256(long), short]],
    'crypto-js and openssl enc': [legacyMessages(), [short, short]],
    age: [given, [recipients, short, sha256(long), short, short]],
    'everything in one import': [null, sha256(short)],
  };
  const streams = {
    'filters as streams': [null, [long, toBase64(long)].map(sha256)],
    'memcrypt as streams': [messages, [long, long, short].map(sha256)],
    'age as streams': [given, [long, long].map(sha256)],
  };
  return { plain, streams };
}
