import { createHash } from 'node:crypto';
import { tea } from '@x/cipher-modes/legacy';
import {
  deriveCertificate,
  readEnvelopeHeader,
  shdecrypt,
  shencrypt,
  ShKey,
  verifyDerivedCertificate,
  verifyEnvelope,
} from '@x/memcrypt/libshare';
import { algorithm, ALGORITHM_NUMBERS } from '@x/shalg';
import { stampToDate } from '@x/shkey';
import { concat } from '@x/types';
import { utf8 } from '@x/types/engine';
import {
  arbitraryDamage,
  byteContainers,
  describeEachEngine,
  errorCode,
  fromHex,
  patternBytes,
  toHex,
} from '@x-tools/testkit';
import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';

const SECRET = 'password123';
const DATA = patternBytes(43);
const HEADER_SIZE = 1344;

const seal = (name, data = DATA, secret = SECRET) => shencrypt(name, data, secret, { allowExposedKey: true });

/** Edits an envelope, then gives it a fresh outer signature, as anyone who holds the private key can. */
function resigned(envelope, edit, secret = SECRET) {
  const copy = envelope.slice();
  const scheme = algorithm(readEnvelopeHeader(copy).algorithm);
  edit(copy);
  copy.set(scheme.sign(scheme.privateKey(secret), copy.subarray(320)), 8);
  return copy;
}

describe.each(Object.keys(ALGORITHM_NUMBERS))('an envelope of %s', (name) => {
  it('opens with its secret, and is WRONG_KEY with any other', () => {
    const envelope = seal(name);
    expect(shdecrypt(envelope, SECRET)).toEqual(DATA);
    // SHR224 drops the tail, and HMAC the last zero, so some of these have the right public key.
    for (const wrong of ['', 'another', 'password', 'passwordXY', `${SECRET}\0`, `$5$${'a'.repeat(70)}`]) {
      expect(
        errorCode(() => shdecrypt(envelope, wrong)),
        wrong,
      ).toBe('WRONG_KEY');
    }
  });

  it('is AUTHENTICATION_FAILED when altered', () => {
    const envelope = seal(name);
    envelope[HEADER_SIZE] ^= 1;
    expect([verifyEnvelope(envelope), errorCode(() => shdecrypt(envelope, SECRET))]).toEqual([
      false,
      'AUTHENTICATION_FAILED',
    ]);
  });
});

describe('a wrong secret with the right public key', () => {
  it.each(['shr224', 'shcr224'])('is noticed under %s, which does not sign the last bytes', (name) => {
    for (let size = 1; size <= 17; size++) {
      expect(errorCode(() => shdecrypt(seal(name, patternBytes(size)), 'password'))).toBe('WRONG_KEY');
    }
  });

  it('is noticed when only the salt of a $5$ secret is right', () => {
    const envelope = seal('crypt256', patternBytes(16), '$5$salt$right');
    expect(shdecrypt(envelope, '$5$salt$right')).toEqual(patternBytes(16));
    expect(errorCode(() => shdecrypt(envelope, '$5$salt$wrong'))).toBe('WRONG_KEY');
  });
});

describeEachEngine('the signed form', () => {
  it.each([0, 1, 8, 31, 32, 33, 65_536, 65_544, 140_001])('rotates four TEA keys over %i bytes', (size) => {
    const keys = createHash('sha512').update(SECRET).digest();
    const ciphers = [0, 16, 32, 48].map((at) => tea(keys.subarray(at, at + 16), { littleEndian: true }));
    const expected = concat(patternBytes(size), new Uint8Array(-size & 7));
    for (let i = 0; 8 * i < size; i++) ciphers[i % 4].encryptInPlace(expected.subarray(8 * i, 8 * i + 8));
    const envelope = seal('sha256', patternBytes(size));
    expect(toHex(envelope.subarray(HEADER_SIZE))).toBe(toHex(expected));
    const opened = shdecrypt(envelope, SECRET);
    expect([toHex(opened), opened.buffer.byteLength]).toEqual([toHex(patternBytes(size)), size]);
  });
});

describe('damage', () => {
  it.each(['sha256', 'ecdsa256k', 'ecdsa160r'])('to a %s envelope gives its plaintext or a CryptoError', (name) => {
    const envelope = seal(name);
    fc.assert(
      fc.property(arbitraryDamage(envelope), (damaged) => {
        const code = errorCode(() => expect(shdecrypt(damaged, SECRET)).toEqual(DATA));
        errorCode(() => readEnvelopeHeader(damaged));
        verifyDerivedCertificate(damaged);
        if (code === undefined) expect(verifyEnvelope(damaged)).toBe(true);
      }),
    );
  });

  it('to any byte that counts is refused', () => {
    const envelope = seal('sha256');
    const isUnusedPartOfOuterSlot = (at) => at >= 8 + 32 && at < 316;
    for (let at = 0; at < envelope.length; at++) {
      const damaged = envelope.slice();
      damaged[at] ^= 0x80;
      const code = errorCode(() => shdecrypt(damaged, SECRET.repeat(at < 8 ? 2 : 1)));
      expect(code === undefined, `byte ${at}`).toBe(isUnusedPartOfOuterSlot(at));
    }
  });

  it('by a cut is INVALID_FORMAT', () => {
    const envelope = seal('sha256');
    for (const length of [0, 7, 8, HEADER_SIZE - 1, HEADER_SIZE, envelope.length - 8, envelope.length - 1]) {
      const cut = envelope.subarray(0, length);
      expect([verifyEnvelope(cut), errorCode(() => shdecrypt(cut, SECRET))]).toEqual([false, 'INVALID_FORMAT']);
    }
  });

  it.each([
    ['a vast size', (bytes) => bytes.fill(0xff, 1040, 1048), 'INVALID_FORMAT'],
    ['a size one byte short', (bytes) => bytes[1047]--, 'AUTHENTICATION_FAILED'],
    ['a slot of 309 bytes', (bytes) => bytes.set([0x35, 0x01], 940), 'INVALID_FORMAT'],
    ['a public key of no bytes', (bytes) => bytes.fill(0, 940, 944), 'AUTHENTICATION_FAILED'],
    ['an unknown algorithm', (bytes) => bytes.fill(0xff, 1008, 1012), 'UNSUPPORTED'],
    ['other ciphertext', (bytes) => (bytes[HEADER_SIZE] ^= 1), 'AUTHENTICATION_FAILED'],
  ])('that was signed again is refused: %s', (_, edit, code) => {
    expect(errorCode(() => shdecrypt(resigned(seal('sha256'), edit), SECRET))).toBe(code);
  });
});

describe('shencrypt', () => {
  afterEach(() => vi.useRealTimers());

  it('stamps the present, an expiry and a fresh serial, and no account', () => {
    vi.useFakeTimers({ now: new Date('2030-01-02T03:04:05.678Z') });
    const [header, next] = [seal('sha256'), seal('sha256')].map(readEnvelopeHeader);
    expect(header).toMatchObject({
      form: 'signed',
      size: 43,
      algorithm: 0x208,
      version: 3,
      flags: 0,
      uid: 0n,
      entity: '',
    });
    expect(stampToDate(header.stamp)).toEqual(new Date());
    expect(stampToDate(header.expire) - Date.now()).toBe(1_514_743_200_000);
    expect(header.serial).not.toEqual(next.serial);
    expect(readEnvelopeHeader(shencrypt(0, DATA, patternBytes(20)))).toEqual({ form: 'short', size: 43 });
  });

  it('makes an envelope that holds its own key only on request', () => {
    expect(() => shencrypt('sha512', DATA, SECRET)).toThrow('allowExposedKey');
    const exposed = readEnvelopeHeader(seal('sha512')).publicKey.subarray(0, 64);
    expect(toHex(exposed.map((byte) => byte ^ 0x36))).toBe(createHash('sha512').update(SECRET).digest('hex'));
  });

  it('takes an ShKey as its 32 bytes, and any container', () => {
    const key = ShKey.random();
    for (const [name, container] of byteContainers(seal('sha1', DATA, key))) {
      expect(shdecrypt(container, key.toBytes()), name).toEqual(DATA);
    }
  });

  it.each([
    ['a secret whose envelope nothing could open', () => seal('crypt256', DATA, '$5$abcde'), 'INVALID_KEY'],
    ['a missing algorithm', () => shencrypt(undefined, DATA, SECRET), 'INVALID_ARGUMENT'],
    ['a missing secret', () => shencrypt('sha256', DATA), 'INVALID_ARGUMENT'],
    ['a short serial', () => shencrypt('sha256', DATA, SECRET, { serial: new Uint8Array(8) }), 'INVALID_ARGUMENT'],
    ['a negative uid', () => shencrypt('sha256', DATA, SECRET, { uid: -1n }), 'INVALID_ARGUMENT'],
    ['consent in a string', () => shencrypt('sha512', DATA, SECRET, { allowExposedKey: 'no' }), 'INVALID_ARGUMENT'],
  ])('refuses %s', (_, action, code) => expect(errorCode(action)).toBe(code));
});

it('opens what libshare made of a $5$ secret whose salt it cut at 63 characters', () => {
  const secret = `$5$${'salt'.repeat(15)}ab.and more`;
  const cut = secret.slice(0, 66);
  const ciphertext = seal('sha256', DATA, secret).subarray(HEADER_SIZE);
  const envelope = resigned(seal('crypt256', DATA, cut), (bytes) => bytes.set(ciphertext, HEADER_SIZE), cut);
  expect(shdecrypt(envelope, secret)).toEqual(DATA);
  expect(errorCode(() => shdecrypt(envelope, cut))).toBe('WRONG_KEY');
  expect(errorCode(() => seal('crypt256', DATA, secret))).toBe('INVALID_KEY');
});

describe('long text under CRYPT', () => {
  /** The envelope of `text` with this data signature, which is not computed here. */
  function withDataSignature(name, text, secret, dataSignature) {
    const ciphertext = seal('sha256', text, secret).subarray(HEADER_SIZE);
    const edit = (bytes) => {
      bytes.set(ciphertext, HEADER_SIZE);
      bytes.set(dataSignature, 320);
    };
    return resigned(seal(name, new Uint8Array(text.length), secret), edit, secret);
  }

  it.each(['crypt256', 'crypt512'])('is checked in full under %s past the length of a password', (name) => {
    const text = utf8('text '.repeat(1000));
    expect(shdecrypt(shencrypt(name, text, SECRET), SECRET)).toEqual(text);
    expect(errorCode(() => shdecrypt(withDataSignature(name, text, SECRET, []), SECRET))).toMatch(
      /^(AUTHENTICATION_FAILED|WRONG_KEY)$/,
    );
  });

  it.each(['crypt256', 'crypt512'])('opens under %s when its own signature would take hours', (name) => {
    const text = utf8('text '.repeat(400_000));
    const envelope = withDataSignature(name, text, SECRET, []);
    expect(Buffer.compare(shdecrypt(envelope, SECRET), text)).toBe(0);
    expect(errorCode(() => shdecrypt(envelope, 'wrong'))).toBe('WRONG_KEY');
    envelope[HEADER_SIZE] ^= 1;
    expect(errorCode(() => shdecrypt(envelope, SECRET))).toBe('AUTHENTICATION_FAILED');
  });

  it('is checked at any length when only the salt of the secret is in the key', () => {
    const text = utf8('a'.repeat(32_776));
    // From SHA-crypt written over Python's hashlib.
    const dataSignature = fromHex('ac607ddabea2267eee67dca53cdc724f168363c06dfa6bba37c65fd88839ba69');
    const envelope = withDataSignature('crypt256', text, '$5$salt$right', dataSignature);
    expect(shdecrypt(envelope, '$5$salt$right')).toEqual(text);
    // This secret's garbage has no zero byte, so it passes for text.
    expect(errorCode(() => shdecrypt(envelope, '$5$salt$wrong'))).toBe('WRONG_KEY');
  }, 60_000);

  it('is written only up to maxTextSize', () => {
    expect(() => shencrypt('crypt512', 'a'.repeat(32_769), SECRET)).toThrow('maxTextSize');
    expect(errorCode(() => shencrypt('crypt512', 'abc', SECRET, { maxTextSize: 2 }))).toBe('LIMIT_EXCEEDED');
  });
});

describe('certificates', () => {
  const root = deriveCertificate(
    { algorithm: 'ecdsa256r', entity: 'root', pkAlg: 7, uid: 2n ** 64n - 1n },
    'root secret',
  );
  const rootHeader = readEnvelopeHeader(root);

  it('form a chain, with a header as the template', () => {
    const child = deriveCertificate(
      { ...rootHeader, entity: 'child', issuer: 'root' },
      'child secret',
      rootHeader.publicKey,
    );
    expect(readEnvelopeHeader(child)).toMatchObject({
      flags: 0x400,
      entity: 'child',
      issuer: 'root',
      pkAlg: 7,
      uid: 2n ** 64n - 1n,
    });
    expect(shdecrypt(child, 'child secret')).toEqual(rootHeader.publicKey);
    expect([
      verifyDerivedCertificate(root),
      verifyDerivedCertificate(child, rootHeader.publicKey),
      verifyDerivedCertificate(child),
      verifyDerivedCertificate(root, rootHeader.publicKey),
    ]).toEqual([true, true, false, false]);
  });

  it('keep 135 bytes of a name, up to a zero', () => {
    const certificate = deriveCertificate({ algorithm: 'sha256', entity: 'e'.repeat(200), issuer: 'é\0x' }, SECRET);
    expect(readEnvelopeHeader(certificate)).toMatchObject({ entity: 'e'.repeat(135), issuer: 'é' });
  });

  it('refuse a parent key that no slot holds', () => {
    expect(errorCode(() => deriveCertificate(rootHeader, SECRET, new Uint8Array(309)))).toBe('INVALID_KEY');
  });
});
