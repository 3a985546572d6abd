// The questions for `answers.js`, and their right answers: from node:crypto, node:zlib, the vectors and the standards.
import * as crypto from 'node:crypto';
import { crc32, deflateSync } from 'node:zlib';
import { readVectorJson } from '@x-tools/testkit';

const long = Buffer.from(Array.from({ length: 70_001 }, (_, i) => i % 251));
const [short, key, iv] = [21, 32, 16].map((length) => long.subarray(0, length));
const digest = (name, data) => crypto.createHash(name).update(data).digest('hex');
const fingerprint = (data) => digest('sha256', data);
const digests = (name) => [short, long, long].map((data) => digest(name.replace('_', '-'), data));
const cases = (file) => readVectorJson(`${file}.json`).cases;

function encrypt(name, key, iv, data, { aad, authTagLength } = {}) {
  const cipher = crypto.createCipheriv(name, key, iv, { authTagLength });
  if (aad) cipher.setAAD(aad);
  return Buffer.concat([cipher.update(data), cipher.final(), ...(name.endsWith('gcm') ? [cipher.getAuthTag()] : [])]);
}

const ciphertexts = (name, key, iv, options) =>
  [short, long].map((data) => fingerprint(encrypt(name, key, iv, data, options)));

function curves() {
  const rows = ['secp224r1', 'prime256v1', 'secp256k1', 'secp384r1', 'secp521r1'].map((namedCurve) => {
    const [ours, other] = [0, 1].map(() => crypto.generateKeyPairSync('ec', { namedCurve }));
    const question = {
      pem: ours.privateKey.export({ type: 'pkcs8', format: 'pem' }),
      otherPem: other.publicKey.export({ type: 'spki', format: 'pem' }),
      signature: crypto.sign('sha256', short, { key: other.privateKey, dsaEncoding: 'ieee-p1363' }).toString('hex'),
    };
    const publicKey = ours.publicKey.export({ type: 'spki', format: 'der' }).toString('hex');
    const agreed = crypto.diffieHellman({ privateKey: ours.privateKey, publicKey: other.publicKey }).toString('hex');
    return [question, { publicKey, agreed, verdicts: [true, false, true] }];
  });
  // BIP 32, test vector 1.
  const xpub =
    'xpub68Gmy5EdvgibQVfPdqkBBCHxA5htiqg55crXYuXoQRKfDBFA1WEjWgP6LHhwBZeNK1VTsfTFUHCdrfp1bgwQ9xv5ski8PX9rL2dZXvgGDnw';
  return [{ curves: rows.map(([question]) => question) }, [rows.map(([, right]) => right), xpub]];
}

function ciphers() {
  const { safer, tea, xtea } = cases('cryptopp/block-ciphers');
  const blocks = { saferK: safer[0], tea: tea[0], xtea: xtea[0] };
  const [stream] = cases('cryptopp/arc4').cipher;
  const plainModes = ['cbc', 'cfb', 'cfb8', 'ctr', 'ofb'].map((mode) => [
    mode,
    ciphertexts(`aes-256-${mode}`, key, iv),
  ]);
  const right = [
    {
      ...Object.fromEntries(plainModes),
      ecb: ciphertexts('aes-256-ecb', key, null),
      gcm: ciphertexts('aes-256-gcm', key, iv.subarray(0, 12), { aad: short }),
    },
    ciphertexts('aes-192-gcm', key.subarray(0, 24), iv, { authTagLength: 8 }),
    'AUTHENTICATION_FAILED',
    Object.fromEntries(Object.entries(blocks).map(([name, { ciphertext }]) => [name, ciphertext])),
    stream.ciphertext,
  ];
  return [{ blocks, stream }, right];
}

function publicKeys() {
  const [xtr, luc] = [cases('cryptopp/xtr'), cases('cryptopp/luc')];
  const [{ privateA, publicB, agreed }] = xtr.agree;
  const [{ message, signature }] = luc.signatures;
  return [
    { domain: xtr.domains[0].der, privateA, publicB, privateDer: luc.keys[0].privateDer, message },
    [agreed, signature],
  ];
}

/** `short` under the password "password", put together as docs/formats/memcrypt.md describes. */
function passwordMessage() {
  const header = Buffer.concat([Buffer.from('xcrypto\x01\x0a\x08\x01'), iv]);
  const inputKey = crypto.scryptSync('password', iv, 32, { N: 1024 });
  const salt = long.subarray(0, 24);
  const info = Buffer.concat([Buffer.from('c2sp.org/chunked-encryption@v1+AEAD_AES_256_GCM\0'), salt, header]);
  const block = (before, number) =>
    crypto.createHmac('sha512', inputKey).update(before).update(info).update(Buffer.of(number)).digest();
  const derived = Buffer.concat([block('', 1), block(block('', 1), 2)]);
  const chunk = encrypt('aes-256-gcm', derived.subarray(0, 32), derived.subarray(32, 44), short);
  return Buffer.concat([header, salt, derived.subarray(44, 76), chunk]).toString('hex');
}

function messages() {
  const cobblestone = cases('standards/cobblestone').find(({ plaintextLength }) => plaintextLength > 16_384);
  const libshare = cases('libshare/encode').shencode.find(({ data }) => data.length > 100);
  const right = [long.subarray(0, cobblestone.plaintextLength), long].map(fingerprint);
  return [
    { cobblestone, withPassword: passwordMessage(), libshare },
    [...right, short.toString('hex'), libshare.encoded],
  ];
}

/** Maps each library to its question and its right answer. */
export function questionsAndAnswers() {
  const names = ['sha224', 'sha256', 'sha384', 'sha512', 'sha512_224', 'sha512_256'];
  const shr224 = cases('libshare/shr224').shr224.at(-1);
  const [keyPair] = cases('libshare/shalg').shalg_pub;
  const [password] = cases('libshare/shcr224').shcr224_verify;
  const adler32 = (data) => deflateSync(data).subarray(-4).readUint32BE();
  // From the specification of SHA-crypt.
  const stored = '$6$saltstring$svn8UoSVapNtMuq1ukKS4tPQd8iKwSMHWjl/O817G3uBnIFNjnQJuesI68u4OTLiBFdcbYEdFCoEOfaS35inz1';
  return {
    '@x/types': [null, [String(long.readBigUint64BE(200)), true]],
    '@x/encoding': [null, ['hex', 'base64', 'base64url'].map((name) => fingerprint(long.toString(name)))],
    '@x/bytequeue': [null, [long.readUint32BE(5), fingerprint(long.subarray(9))]],
    '@x/filters': [null, [long, long.toString('base64')].map(fingerprint)],
    '@x/sph-sha2': [{ names }, [names.map(digests), [long, short, long, short, long].map(fingerprint)]],
    '@x/shalg-hash': [
      null,
      [
        ['sha1', 'ripemd160'].map(digests),
        [short, long].map((data) => [
          crypto.createHmac('sha256', key).update(data).digest('hex'),
          crc32(data),
          adler32(data),
        ]),
        Buffer.from(crypto.hkdfSync('sha256', key, iv, short, 50)).toString('hex'),
        ...['sha256', 'sha512'].map((name) => crypto.pbkdf2Sync('password', iv, 2000, 50, name).toString('hex')),
      ],
    ],
    '@x/shalg-auth': [null, ['067820', stored]],
    '@x/shalg-ecdsa': curves(),
    '@x/cipher-modes': ciphers(),
    '@x/pubkey': publicKeys(),
    '@x/shkey': [shr224, shr224.digest],
    '@x/shalg': [{ ...keyPair, ...password }, [keyPair.pub, true]],
    '@x/memcrypt': messages(),
  };
}
