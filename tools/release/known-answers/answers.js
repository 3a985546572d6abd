// Runs unchanged on every runtime, from the built packages. `questions.js` knows the right answers.
import { ByteQueue } from '@x/bytequeue';
import * as modes from '@x/cipher-modes';
import * as legacy from '@x/cipher-modes/legacy';
import * as encoding from '@x/encoding';
import { hashFilter, pump, toTransformStream } from '@x/filters';
import * as memcrypt from '@x/memcrypt';
import { shencode } from '@x/memcrypt/libshare';
import { LucPrivateKey } from '@x/pubkey/luc';
import { XtrDomain } from '@x/pubkey/xtr';
import { algorithm, verifyShcr224 } from '@x/shalg';
import { shaCryptAsync, totp } from '@x/shalg-auth';
import { p256 } from '@x/shalg-ecdsa';
import { HdKey } from '@x/shalg-ecdsa/hd';
import { exportKey, importKey } from '@x/shalg-ecdsa/keys';
import { adler32, crc32, hkdf, hmac, pbkdf2, pbkdf2Async, ripemd160 } from '@x/shalg-hash';
import { sha1 } from '@x/shalg-hash/legacy';
import { ShKey, shr224 } from '@x/shkey';
import * as sha2 from '@x/sph-sha2';
import { concat, equal, randomBytes, readUint64BE, setEngines } from '@x/types';

const { aes } = modes;
const { sha256, sha512 } = sha2;
const { encode: toHex, decode: fromHex } = encoding.hex;
const fingerprint = (data) => toHex(sha256(data));
const mapValues = (object, change) => Object.fromEntries(Object.entries(object).map(([k, v]) => [k, change(v, k)]));

// Short and long inputs take different engines.
const long = Uint8Array.from({ length: 70_001 }, (_, i) => i % 251);
const [short, key, iv] = [21, 32, 16].map((length) => long.slice(0, length));

function digests(hash) {
  const begun = hash.create().update(long.subarray(0, 40_000));
  return [hash(short), hash(long), begun.clone().update(long.subarray(40_000)).digest()].map((d) => toHex(d));
}

function inTwoPieces(transform, data) {
  return concat(transform.update(data.subarray(0, 9)), transform.update(data.subarray(9)), transform.final());
}

function ciphertexts(createMode) {
  return [short, long].map((data) => {
    const sealed = createMode().encrypt(data);
    const opened = [createMode().decrypt(sealed), inTwoPieces(createMode().decryptor(), sealed)];
    const isConsistent =
      equal(sealed, inTwoPieces(createMode().encryptor(), data)) && opened.every((o) => equal(o, data));
    return isConsistent && fingerprint(sealed);
  });
}

function errorCode(action) {
  try {
    return action();
  } catch (error) {
    return error.code;
  }
}

function curveAnswers({ pem, otherPem, signature }) {
  const [privateKey, other] = [importKey(pem), importKey(otherPem)];
  const verdicts = (message) =>
    Array.from({ length: 20 }, () => other.verify(fromHex(signature), message, { hash: sha256 }));
  return {
    publicKey: toHex(exportKey(privateKey.publicKey, 'der')),
    agreed: toHex(privateKey.agree(other)),
    verdicts: [
      ...new Set(verdicts(short)),
      ...new Set(verdicts(long)),
      privateKey.publicKey.verify(privateKey.sign(long), long),
    ],
  };
}

const LIBRARIES = {
  '@x/types': () => [String(readUint64BE(long, 200)), randomBytes(100_000).subarray(-32).some(Boolean)],
  '@x/encoding': () =>
    ['hex', 'base64', 'base64url'].map((name) => {
      const text = encoding[name].encode(long);
      return equal(encoding[name].decode(text), long) && fingerprint(text);
    }),
  '@x/bytequeue': () => {
    const queue = new ByteQueue();
    queue.put(long);
    queue.skip(5);
    return [queue.getUint32(), fingerprint(queue.get())];
  },
  '@x/filters': async () => [
    toHex(await pump(new Blob([long]), [hashFilter(sha256)])),
    fingerprint(
      await new Response(new Blob([long]).stream().pipeThrough(toTransformStream(encoding.base64.encoder()))).text(),
    ),
  ],
  '@x/sph-sha2': ({ names }) => [
    names.map((name) => digests(sha2[name])),
    sha256.many([long, short, long, short, long]).map((d) => toHex(d)),
  ],
  '@x/shalg-hash': async () => [
    [sha1, ripemd160].map(digests),
    [short, long].map((data) => [toHex(hmac(sha256, key, data)), crc32(data), adler32(data)]),
    toHex(hkdf(sha256, key, { salt: iv, info: short, length: 50 })),
    toHex(pbkdf2(sha256, 'password', iv, { iterations: 2000, length: 50 })),
    toHex(await pbkdf2Async(sha512, 'password', iv, { iterations: 2000, length: 50 })),
  ],
  '@x/shalg-auth': async () => [
    totp('JBSWY3DPEHPK3PXP', { time: 870 }),
    await shaCryptAsync('Hello world!', '$6$saltstring'),
  ],
  '@x/shalg-ecdsa': ({ curves }) => [curves.map(curveAnswers), HdKey.fromSeed(iv).derive("m/0'").toXpub()],
  '@x/cipher-modes': ({ blocks, stream }) => [
    mapValues(
      {
        cbc: () => modes.cbc(aes(key), iv),
        cfb: () => modes.cfb(aes(key), iv),
        cfb8: () => modes.cfb(aes(key), iv, { segmentSize: 1 }),
        ctr: () => modes.ctr(aes(key), iv),
        ecb: () => legacy.ecb(aes(key)),
        gcm: () => modes.gcm(aes(key), iv.subarray(0, 12), { aad: short }),
        ofb: () => modes.ofb(aes(key), iv),
      },
      ciphertexts,
    ),
    ciphertexts(() => modes.gcm(aes(key.subarray(0, 24)), iv, { tagLength: 8 })),
    errorCode(() => modes.gcm(aes(key), iv.subarray(0, 12)).decrypt(long)),
    mapValues(blocks, (given, name) =>
      toHex(modes.encryptBlocks(legacy[name](fromHex(given.key)), fromHex(given.plaintext))),
    ),
    toHex(legacy.arc4(fromHex(stream.key)).encrypt(fromHex(stream.plaintext))),
  ],
  '@x/pubkey': ({ domain, privateA, publicB, privateDer, message }) => [
    toHex(XtrDomain.fromDer(fromHex(domain)).agree(fromHex(privateA), fromHex(publicB))),
    toHex(LucPrivateKey.fromDer(fromHex(privateDer)).sign(fromHex(message), { hash: sha1 })),
  ],
  '@x/shkey': ({ data }) => toHex(shr224(fromHex(data))),
  '@x/shalg': ({ alg, priv, saltText, hashText, password }) => [
    toHex(algorithm(alg).publicKey(fromHex(priv))),
    verifyShcr224(saltText, hashText, password),
  ],
  '@x/memcrypt': async ({ cobblestone, withPassword, libshare }) => [
    fingerprint(
      memcrypt.decrypt(fromHex(cobblestone.key), encoding.base64.decode(cobblestone.ciphertext), {
        context: fromHex(cobblestone.context),
      }),
    ),
    fingerprint(memcrypt.decrypt(key, memcrypt.encrypt(key, long))),
    toHex(await memcrypt.decryptWithPassword('password', fromHex(withPassword))),
    toHex(shencode(fromHex(libshare.data), ShKey.fromBytes(fromHex(libshare.key)))),
  ],
};

/** Answers with every engine allowed, then with only `wasm`, then with only `js`. */
export async function answer(questions) {
  const report = {};
  for (const [name, engines] of Object.entries({ all: undefined, wasm: ['wasm'], js: ['js'] })) {
    setEngines(engines);
    const answers = {};
    for (const [library, ask] of Object.entries(LIBRARIES)) answers[library] = await ask(questions[library]);
    const providers = { hash: sha256.create().provider, cipher: aes(key).provider, curve: p256.generateKey().provider };
    report[name] = { providers, answers };
  }
  return report;
}
