// Each entry is a call and its published result. Bytes are compared in hex.
import { blake2b, blake2s, blake3 } from '@x/blake';
import { base32, base58, base64, bech32, bech32m } from '@x/encoding';
import { argon2d, argon2i, argon2id, hashPassword, scrypt, verifyPassword } from '@x/password';
import { keccak256, sha3_224, sha3_256, sha3_384, sha3_512, shake128, shake256 } from '@x/sha3';
import { hotp, parseOtpUri, shaCrypt, shaCryptAsync, totp } from '@x/shalg-auth';
import { adler32, crc32, hkdf, hmac, pbkdf2, ripemd160 } from '@x/shalg-hash';
import { md5, sha1 } from '@x/shalg-hash/legacy';
import { sha224, sha256, sha384, sha512, sha512_224, sha512_256 } from '@x/sph-sha2';

const filled = (length, byte) => new Uint8Array(length).fill(byte);
const ascii = (text) => Uint8Array.from(text, (letter) => letter.charCodeAt(0));
const ofAbc = (hash, digest) => [() => hash('abc'), digest];

function argon2Example(argon2, tag) {
  const options = { memory: 32, iterations: 3, parallelism: 4, secret: filled(8, 3), aad: filled(12, 4) };
  return [() => argon2(filled(32, 1), filled(16, 2), options), tag];
}

export const HASHES = {
  // RFC 4648, section 10; draft-msporny-base58; BIP 173; BIP 350.
  base32: [() => base32.encode(ascii('foobar')), 'MZXW6YTBOI======'],
  base64: [() => base64.decode('Zm9vYmFy'), '666f6f626172'],
  base58: [() => base58.encode(ascii('Hello World!')), '2NEpo7TZRRrLZSi2U'],
  Bech32: [() => bech32.encode('a', filled(0)), 'a12uel5l'],
  Bech32m: [() => bech32m.encode('a', filled(0)), 'a1lqfn3a'],

  // NIST's examples for FIPS 180-4 and FIPS 202.
  'SHA-1': ofAbc(sha1, 'a9993e364706816aba3e25717850c26c9cd0d89d'),
  'SHA-224': ofAbc(sha224, '23097d223405d8228642a477bda255b32aadbce4bda0b3f7e36c9da7'),
  'SHA-256': ofAbc(sha256, 'ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad'),
  'SHA-384': ofAbc(
    sha384,
    'cb00753f45a35e8bb5a03d699ac65007272c32ab0eded1631a8b605a43ff5bed8086072ba1e7cc2358baeca134c825a7',
  ),
  'SHA-512': ofAbc(
    sha512,
    'ddaf35a193617abacc417349ae20413112e6fa4e89a97ea20a9eeee64b55d39a2192992a274fc1a836ba3c23a3feebbd454d4423643ce80e2a9ac94fa54ca49f',
  ),
  'SHA-512/224': ofAbc(sha512_224, '4634270f707b6a54daae7530460842e20e37ed265ceee9a43e8924aa'),
  'SHA-512/256': ofAbc(sha512_256, '53048e2681941ef99b2e29b76b4c7dabe4c2d0c634fc6d46e0e2f13107e7af23'),
  'SHA3-224': ofAbc(sha3_224, 'e642824c3f8cf24ad09234ee7d3c766fc9a3a5168d0c94ad73b46fdf'),
  'SHA3-256': ofAbc(sha3_256, '3a985da74fe225b2045c172d6bd390bd855f086e3e9d525b46bfe24511431532'),
  'SHA3-384': ofAbc(
    sha3_384,
    'ec01498288516fc926459f58e2c6ad8df9b473cb0fc08c2596da7cf0e49be4b298d88cea927ac7f539f1edf228376d25',
  ),
  'SHA3-512': ofAbc(
    sha3_512,
    'b751850b1a57168a5693cd924b6b096e08f621827444f70d884f5d0240d2712e10e116e9192af3c91a7ec57647e3934057340b4cf408d5a56592f8274eec53f0',
  ),
  SHAKE128: [() => shake128('', 16), '7f9c2ba4e88f827d616045507605853e'],
  SHAKE256: [() => shake256.create().read(16), '46b9dd2b0ba88d13233b3feb743eeb24'],

  // The Keccak team's ShortMsgKAT_256.txt; RFC 7693, appendices A and B; BLAKE3's test_vectors.json.
  'Keccak-256': [() => keccak256(''), 'c5d2460186f7233c927e7db2dcc703c0e500b653ca82273b7bfad8045d85a470'],
  BLAKE2b: ofAbc(
    blake2b,
    'ba80a53f981c4d0d6a2797b69f12f6e94c212f14685ac4b74b12bb6fdbffa2d17d87c5392aab792dc252d5de4533cc9518d38aa8dbf1925ab92386edd4009923',
  ),
  BLAKE2s: ofAbc(blake2s, '508c5e8c327c14e2e1a72ba34eeb452f37458b209ed63a294d999b4c86675982'),
  BLAKE3: [() => blake3(''), 'af1349b9f5f9a1a6a0404dea36dcc9499bcb25c9adc112b7cc9a93cae41f3262'],

  // RFC 1321, appendix A.5; the RIPEMD-160 paper; the usual check values of the two checksums.
  MD5: ofAbc(md5, '900150983cd24fb0d6963f7d28e17f72'),
  'RIPEMD-160': ofAbc(ripemd160, '8eb208f7e05d987a9b044a8e98c6b087f15a0bfc'),
  'CRC-32': [() => crc32('123456789'), 0xcbf43926],
  'Adler-32': [() => adler32('123456789'), 0x091e01de],

  // RFC 4231, case 2; RFC 5869, case 3; RFC 6070, case 2; RFC 4226, appendix D; RFC 6238, appendix B.
  HMAC: [
    () => hmac(sha256, 'Jefe', 'what do ya want for nothing?'),
    '5bdcc146bf60754e6a042426089575c75a003f089d2739839dec58b964ec3843',
  ],
  HKDF: [
    () => hkdf(sha256, filled(22, 11), { length: 42 }),
    '8da4e775a563c18f715f802a063c5a31b8a11f5c5ee1879ec3454e5f3c738d2d9d201395faa4b61a96c8',
  ],
  PBKDF2: [
    () => pbkdf2(sha1, 'password', 'salt', { iterations: 2, length: 20 }),
    'ea6c014dc72d6f8ccd1ed92ace1d41f0d8de8957',
  ],
  HOTP: [() => hotp(ascii('12345678901234567890'), 1), '287082'],
  TOTP: [() => totp(ascii('12345678901234567890'), { time: 1111111109, digits: 8 }), '07081804'],

  // The second example of Google Authenticator's Key Uri Format.
  'an otpauth address': [
    () =>
      parseOtpUri(
        'otpauth://totp/ACME%20Co:john.doe@email.com?secret=HXDMVJECJJWSRB3HWIZR4IFUGFTMXBOZ&issuer=ACME%20Co',
      ).issuer,
    'ACME Co',
  ],

  // Drepper's specification of SHA-crypt.
  'SHA-crypt with SHA-256': [
    () => shaCrypt('the minimum number is still observed', '$5$rounds=10$roundstoolow'),
    '$5$rounds=1000$roundstoolow$yfvwcWrQ8l/K0DAWyuPMDNHpIVlTQebY9l/gL972bIC',
  ],
  'SHA-crypt with SHA-512': [
    () => shaCryptAsync('the minimum number is still observed', '$6$rounds=10$roundstoolow'),
    '$6$rounds=1000$roundstoolow$kUMsbe306n21p9R.FRkW3IGn.S9NPN0x50YhH1xhLsPuWGsUSklZt58jaTfF4ZEQpyUNGc0dqbpBYYBaHHrsX.',
  ],

  // RFC 9106, section 5; RFC 7914, section 12; the tests of Openwall's crypt_blowfish.
  Argon2d: argon2Example(argon2d, '512b391b6f1162975371d30919734294f868e3be3984f3c1a13a4db9fabe4acb'),
  Argon2i: argon2Example(argon2i, 'c814d9d1dc7f37aa13f0d77f2494bda1c8de6b016dd388d29952a4c4672b6ce8'),
  Argon2id: argon2Example(argon2id, '0d640df58d78766c08c037a34a8b53c9d01ef0452d75b65eb52520e96b01e659'),
  scrypt: [
    () => scrypt('', '', { logN: 4, r: 1, p: 1, length: 32 }),
    '77d6576238657b203b19ca42c18a0497f16b4844e3074ae8dfdffa3fede21442',
  ],
  bcrypt: [() => verifyPassword('U*U', '$2a$05$CCCCCCCCCCCCCCCCCCCCC.E5YPO9kmyuRGyh0XouQYb4YMJKvyOeW'), true],

  // One password, typed with é as one code point and as two (Unicode's normalisation form C).
  'a stored password': [
    async () => verifyPassword('cafe\u0301', await hashPassword('caf\u00e9', { memory: 64, iterations: 1 })),
    true,
  ],
};
