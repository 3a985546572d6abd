// Long inputs, and data that other programs wrote. `questions.js` has the question and the right answer for each name.
import * as age from '@x/age';
import { blake2b, blake2s, blake3 } from '@x/blake';
import { ByteQueue } from '@x/bytequeue';
import * as modes from '@x/cipher-modes';
import * as legacy from '@x/cipher-modes/legacy';
import * as everything from '@x/crypto';
import { base32, base64, base64url, hex } from '@x/encoding';
import { hashFilter, pump, toTransformStream } from '@x/filters';
import { unlockKey } from '@x/keys';
import * as memcrypt from '@x/memcrypt';
import { decryptCryptoJs, decryptOpenssl } from '@x/memcrypt/legacy';
import { shdecrypt, shencode } from '@x/memcrypt/libshare';
import { LucPrivateKey } from '@x/pubkey/luc';
import { XtrDomain } from '@x/pubkey/xtr';
import { sha3_256 } from '@x/sha3';
import { algorithm, shcr224 } from '@x/shalg';
import { secp224k1, secp224r1, secp256k1, secp256r1, secp384r1, secp521r1 } from '@x/shalg-ecdsa';
import { exportKey, importKey } from '@x/shalg-ecdsa/keys';
import { secp128r1, secp160k1, secp160r1 } from '@x/shalg-ecdsa/legacy';
import { adler32, crc32, hmac, pbkdf2, pbkdf2Async, ripemd160 } from '@x/shalg-hash';
import { md5, sha1 } from '@x/shalg-hash/legacy';
import { shcrc, ShKey, shr224 } from '@x/shkey';
import { sha256, sha512 } from '@x/sph-sha2';
import { concat, equal, randomBytes, readUint64BE } from '@x/types';
import { iv, key, long, mapValues, short } from './inputs.js';

const { aes } = modes;
const bytes = (text) => hex.decode(text);
const CURVES = [secp128r1, secp160k1, secp160r1, secp224k1, secp224r1, secp256k1, secp256r1, secp384r1, secp521r1];

function digests(hash) {
  const begun = hash.create().update(long.subarray(0, 40_000));
  return [hash(long), begun.clone().update(long.subarray(40_000)).digest()];
}

function inTwoPieces(transform, data) {
  return concat(transform.update(data.subarray(0, 9)), transform.update(data.subarray(9)), transform.final());
}

function ciphertexts(createMode) {
  return [short, long.subarray(0, 9001)].map((data) => {
    const sealed = createMode().encrypt(data);
    const opened = [createMode().decrypt(sealed), inTwoPieces(createMode().decryptor(), sealed)];
    const isConsistent =
      equal(sealed, inTwoPieces(createMode().encryptor(), data)) && opened.every((each) => equal(each, data));
    return isConsistent && sha256(sealed);
  });
}

async function errorCode(action) {
  try {
    return await action();
  } catch (error) {
    if (error.code === 'UNSUPPORTED') throw error;
    return error.code;
  }
}

function curveAnswers({ pem, otherPem, signature }) {
  const [privateKey, other] = [pem, otherPem].map((text) => importKey(text, { curves: CURVES }));
  // A key that verifies often gets a table of its own in wasm.
  const tries = other.provider === 'js' ? 1 : 20;
  const verdicts = Array.from({ length: tries }, () => other.verify(bytes(signature), short, { hash: sha256 }));
  const verifiesOwn = privateKey.publicKey.verify(privateKey.sign(short), short);
  return [exportKey(privateKey.publicKey, 'der'), privateKey.agree(other), verdicts.every(Boolean), verifiesOwn];
}

export const ANSWERS = {
  'words and randomness': () => [readUint64BE(long, 200), randomBytes(100_000).subarray(-32).some(Boolean)],
  'text as UTF-8': ({ text }) => [sha256(text), memcrypt.decryptText(key, memcrypt.encryptText(key, text))],
  encodings: () =>
    mapValues({ hex, base32, base64, base64url }, (codec) => {
      const text = codec.encode(long);
      return [codec.encode(short), equal(codec.decode(text), long) && sha256(text)];
    }),
  queues() {
    const queue = new ByteQueue();
    queue.put(long);
    queue.skip(5);
    return [queue.getUint32(), sha256(queue.get())];
  },
  pump: () => pump([short, long], [hashFilter(sha256)]),
  hashes: () => mapValues({ sha256, sha512, sha1, md5, ripemd160, sha3_256, blake2b, blake2s, blake3 }, digests),
  'several hashes at once': () => sha256.many([long, short, short, short, long]),
  'HMAC and checksums': () => [hmac(sha256, key, long), crc32(long), adler32(long)],
  'PBKDF2 in many rounds': async () => [
    pbkdf2(sha256, 'password', iv, { iterations: 2000, length: 32 }),
    await pbkdf2Async(sha256, 'password', iv, { iterations: 2000, length: 32 }),
  ],
  modes: () =>
    mapValues(
      {
        cbc: () => modes.cbc(aes(key), iv),
        cfb: () => modes.cfb(aes(key), iv),
        cfb8: () => modes.cfb(aes(key), iv, { segmentSize: 1 }),
        ctr: () => modes.ctr(aes(key), iv),
        ecb: () => legacy.ecb(aes(key)),
        ofb: () => modes.ofb(aes(key), iv),
        gcm: () => modes.gcm(aes(key), iv.subarray(0, 12), { aad: short }),
        shortTag: () => modes.gcm(aes(key.subarray(0, 24)), iv, { tagLength: 8 }),
        chacha20: () => modes.chacha20(key, iv.subarray(4), { counter: 0x03020100 }),
        chacha20Poly1305: () => modes.chacha20Poly1305(key, iv.subarray(0, 12), { aad: short }),
      },
      ciphertexts,
    ),
  'a wrong tag': async () => [
    await errorCode(() => modes.gcm(aes(key), iv.subarray(0, 12)).decrypt(long)),
    await errorCode(() => modes.chacha20Poly1305(key, iv.subarray(0, 12)).decrypt(long)),
  ],
  curves: (curves) => mapValues(curves, curveAnswers),
  'a protected key': async ({ pem }) => (await unlockKey(pem, 'sesame')).toBytes(),

  "Crypto++'s block ciphers": (cases) =>
    mapValues(cases, (given, name) =>
      modes.encryptBlocks(
        legacy[name](bytes(given.key), { rounds: given.rounds ?? undefined }),
        bytes(given.plaintext),
      ),
    ),
  "Crypto++'s XTR-DH": ({ der, privateA, publicB }) =>
    XtrDomain.fromDer(bytes(der)).agree(bytes(privateA), bytes(publicB)),
  "Crypto++'s LUC": ({ privateDer, message }) =>
    LucPrivateKey.fromDer(bytes(privateDer)).sign(bytes(message), { hash: sha1 }),
  "libshare's checksums": ([crc, digest]) => [shcrc(bytes(crc.data)), shr224(bytes(digest.data))],
  "libshare's key text": (given) => ShKey.fromBytes(bytes(given.key)).toText(),
  "libshare's algorithms": (cases) => cases.map(({ alg, priv }) => algorithm(alg).publicKey(bytes(priv))),
  "libshare's SHCR224": ({ saltText, password }) => shcr224(saltText, password),
  "libshare's short form": (given) => shencode(bytes(given.data), ShKey.fromBytes(bytes(given.key))),
  "libshare's envelope": ({ envelope, secret }) => shdecrypt(bytes(envelope), bytes(secret)),

  memcrypt: async ({ withKey, withPassword }) => [
    sha256(memcrypt.decrypt(key, base64.decode(withKey))),
    sha256(memcrypt.decrypt(key, memcrypt.encrypt(key, long))),
    await memcrypt.decryptWithPassword('password', base64.decode(withPassword)),
  ],
  'crypto-js and openssl enc': async ({ cryptoJs, openssl }) => [
    await decryptCryptoJs('sesame', cryptoJs),
    await decryptOpenssl('sesame', openssl, { iterations: 100 }),
  ],
  async age({ identities, files }) {
    const recipients = identities.map((identity) => age.toRecipient(identity));
    const ours = await age.encrypt(short, { recipients: recipients.slice(0, 1), armor: true });
    return [
      recipients,
      await age.decrypt(ours, { identities }),
      sha256(await age.decrypt(base64.decode(files.classic), { identities })),
      await age.decrypt(base64.decode(files.postQuantum), { identities }),
      await age.decrypt(base64.decode(files.passphrase), { passphrase: 'sesame' }),
    ];
  },
  'everything in one import': () => everything.sha256(short),
};

/** Returns the digest of what comes out of `pairs`. */
async function piped(data, ...pairs) {
  const output = pairs.reduce((stream, pair) => stream.pipeThrough(pair), new Response(data).body);
  return sha256(await new Response(output).arrayBuffer());
}

/** These need web streams, which React Native and jsdom lack. */
export const STREAM_ANSWERS = {
  'filters as streams': async () => [
    await pump(new Blob([long]), [hashFilter(sha256)]),
    await piped(long, toTransformStream(base64.encoder())),
  ],
  'memcrypt as streams': async ({ withKey, withPassword }) => [
    await piped(base64.decode(withKey), memcrypt.decryptStream({ key })),
    await piped(long, memcrypt.encryptStream({ key }), memcrypt.decryptStream({ key })),
    await piped(base64.decode(withPassword), memcrypt.decryptStream({ password: 'password' })),
  ],
  'age as streams': async ({ identities, files }) => [
    await piped(base64.decode(files.classic), age.decryptStream({ identities })),
    await piped(
      long,
      age.encryptStream({ recipients: [age.toRecipient(identities[0])] }),
      age.decryptStream({ identities }),
    ),
  ],
};
