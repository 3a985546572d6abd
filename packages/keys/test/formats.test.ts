import * as node from 'node:crypto';
import { arbitraryDamage, describeEachEngine, describeWithProgram, errorCode, fromHex, toHex } from '@x-tools/testkit';
import { ed25519, x25519 } from '@x/curve25519';
import * as der from '@x/encoding/der';
import { encodePem } from '@x/encoding/pem';
import { exportKey, importKey, unlockKey } from '@x/keys';
import { p256 } from '@x/shalg-ecdsa';
import { secp160r1 } from '@x/shalg-ecdsa/legacy';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { expectRefusal, nodePair, pemOf, summary, workbench } from './support.js';

// RFC 8037, appendix A.1, whose key is the first of RFC 8032, section 7.1.
const JWK = {
  kty: 'OKP',
  crv: 'Ed25519',
  d: 'nWGxne_9WmC6hEr0kuwsxERJxWl7MmkZcDusAxyuf2A',
  x: '11qYAYKxCrfVS_7TyWQHOg7hcvPapiMlrwIaaPcHURo',
};
const key = ed25519.privateKey(fromHex('9d61b19deffd5a60ba844af492ec2cc44449c5697b326919703bac031cae7f60'));
const base64 = (data) => Buffer.from(data).toString('base64');

describeEachEngine('key files', () => {
  it('read and write the JWK of RFC 8037', () => {
    expect(summary(importKey(JWK))).toEqual(summary(key));
    expect(exportKey(key, 'jwk')).toEqual(JWK);
  });

  it.each(['ed25519', 'x25519', 'P-256', 'secp256k1'])('have the bytes that node:crypto writes on %s', (name) => {
    for (const theirs of Object.values(nodePair(name))) {
      const type = theirs.type === 'private' ? 'pkcs8' : 'spki';
      const [pem, bytes, jwk] = ['pem', 'der', 'jwk'].map((format) => theirs.export({ type, format }));
      expect(exportKey(importKey(pem), 'jwk')).toEqual(jwk);
      expect(exportKey(importKey(jwk), 'der')).toEqual(new Uint8Array(bytes));
      expect(exportKey(importKey(bytes), 'pem')).toBe(pem);
    }
  });
});

describe('importKey', () => {
  it.each([ed25519, x25519, p256])('keeps the leading zeros of a secret on $name', (curve) => {
    const small = curve.privateKey(fromHex('07'.padStart(64, '0')));
    expect(node.createPrivateKey(exportKey(small, 'pem')).export({ format: 'jwk' })).toEqual(exportKey(small, 'jwk'));
    for (const format of ['pem', 'der', 'jwk', ...(curve === x25519 ? [] : ['ssh'])]) {
      expect(summary(importKey(exportKey(small, format)))).toEqual(summary(small));
    }
  });

  const texts = [key, key.publicKey].flatMap((half) => [
    [`${half.type} PEM`, half, exportKey(half, 'pem')],
    [`${half.type} OpenSSH`, half, exportKey(half, 'ssh')],
    [`${half.type} bare base64`, half, `${base64(exportKey(half, 'der'))}\n`],
    [`${half.type} hex`, half, `${toHex(exportKey(half, 'der'))}\n`],
    [`${half.type} PEM in base64`, half, `${base64(exportKey(half, 'pem'))}\n`],
  ]);

  it.each(texts)('reads %s however it was saved', (_, half, text) => {
    const windows = `\ufeff${text.replaceAll('\n', '\r\n')}`;
    for (const source of [
      windows,
      Buffer.from(windows),
      Buffer.from(windows, 'utf16le'),
      Buffer.from(text, 'utf16le').swap16(),
      text.replace(/^/gm, ' \t'),
      text.trimEnd(),
      text.replaceAll('\n', '\\n'),
    ]) {
      expect(summary(importKey(source))).toEqual(summary(half));
    }
  });

  it('reads a JWK in ordinary base64', () => {
    const ordinary = (member) => Buffer.from(member, 'base64url').toString('base64');
    expect(ordinary(JWK.x)).toMatch(/\/.*=$/);
    expect(summary(importKey({ ...JWK, x: ordinary(JWK.x), d: ordinary(JWK.d) }))).toEqual(summary(key));
  });

  it("checks the public key that RFC 5958 lets a private one carry, and takes Java's NULL", () => {
    const algorithm = (...rest) => der.derSequence(der.derObjectIdentifier(ed25519.oid), ...rest);
    const pkcs8 = (owner) =>
      der.derSequence(
        der.derInteger(1),
        algorithm(),
        der.derOctetString(der.derOctetString(key.toBytes())),
        der.derElement(0x81, new Uint8Array(1), owner.publicKey.toBytes()),
      );
    expect(summary(importKey(pkcs8(key)))).toEqual(summary(key));
    expectRefusal(pkcs8(ed25519.generateKey()), 'INVALID_KEY', 'must belong to it');
    expectRefusal({ ...JWK, d: JWK.x }, 'INVALID_KEY', 'must belong to it');
    const spki = der.derSequence(algorithm(der.derNull()), der.derBitString(key.publicKey.toBytes()));
    expect(summary(importKey(spki))).toEqual(summary(key.publicKey));
  });

  it('takes the curves that are listed, and by default no weak one', () => {
    const weak = exportKey(secp160r1.generateKey(), 'pem');
    expectRefusal(weak, 'UNSUPPORTED', 'secp160r1, which is weak');
    expect(importKey(weak, { curves: [secp160r1] }).curve).toBe(secp160r1);
    for (const format of ['pem', 'jwk', 'ssh']) {
      expectRefusal(exportKey(key, format), 'UNSUPPORTED', 'one of x25519, secp256r1', { curves: [x25519, p256] });
    }
    expectRefusal(JWK, 'INVALID_ARGUMENT', 'write curves instead', { curve: p256 });
  });

  it('names what it does not read', () => {
    const { privateKey, publicKey } = nodePair('rsa');
    for (const source of [
      pemOf(privateKey),
      pemOf(publicKey),
      privateKey.export({ type: 'pkcs1', format: 'pem' }),
      publicKey.export({ format: 'jwk' }),
      base64(publicKey.export({ type: 'spki', format: 'der' })),
    ]) {
      expectRefusal(source, 'UNSUPPORTED', 'an RSA key');
    }
    expectRefusal(pemOf(node.generateKeyPairSync('ed448').publicKey), 'UNSUPPORTED', 'Ed448');
    expectRefusal('PuTTY-User-Key-File-3: ssh-ed25519\n', 'UNSUPPORTED', 'puttygen');
    expectRefusal(`AGE-SECRET-KEY-1${'Q'.repeat(58)}`, 'UNSUPPORTED', 'an age key');
    for (const bare of [key.toBytes(), toHex(key.toBytes()), base64(key.toBytes())]) {
      expectRefusal(bare, 'INVALID_FORMAT', 'must be PEM');
    }
  });

  it.each(['x', 'AAAA ', '"', 'ssh-a AAAA\n', '-----BEGIN A-----', '\\n', '-----BEGIN PUBLIC KEY-----\n', 'a: b\n'])(
    'refuses a megabyte of %j',
    (unit) => expect(errorCode(() => importKey(unit.repeat(2 ** 20 / unit.length)))).toBe('INVALID_FORMAT'),
  );

  it.each([
    ['PKCS #8', exportKey(key, 'der')],
    ['PEM', Buffer.from(exportKey(key, 'pem'))],
    ['JWK set', Buffer.from(JSON.stringify({ keys: [JWK] }))],
    ['OpenSSH text', Buffer.from(exportKey(key, 'ssh'))],
    ['OpenSSH bytes', Buffer.from(exportKey(key, 'ssh').replace(/-.*-/g, ''), 'base64')],
    ['OpenSSH line', Buffer.from(exportKey(key.publicKey, 'ssh'))],
  ])('gives a key or a CryptoError for damaged %s', (form, file) => {
    // These forms hold both halves, so damage cannot make another key of them.
    const isRedundant = /JWK|text|bytes/.test(form);
    const property = fc.property(arbitraryDamage(file), (damaged) => {
      errorCode(() => {
        const imported = importKey(damaged);
        if (isRedundant && imported.type === 'private') expect(summary(imported)).toEqual(summary(key));
      });
    });
    fc.assert(property, { numRuns: 300 });
  });
});

it('refuses two SSH keys with a line end written out between them, and reads a comment with a backslash', () => {
  const [first, second] = [key, ed25519.generateKey()].map(({ publicKey }) => exportKey(publicKey, 'ssh').trim());
  expectRefusal(`${first} a\\n${second} b`, 'INVALID_FORMAT', 'one OpenSSH key');
  expect(summary(importKey(`${first} CORP\\nina`))).toEqual(summary(key.publicKey));
});

describe('a JWK set', () => {
  const rsa = { kty: 'RSA', kid: 'old', n: 'AQAB', e: 'AQAB' };
  const other = p256.generateKey().publicKey;
  const set = { keys: [rsa, { ...JWK, kid: 'a' }, { ...exportKey(other, 'jwk'), kid: 'b' }] };

  it('gives its one usable key, or the one with the kid or the curve', () => {
    expect(summary(importKey({ keys: [rsa, JWK] }))).toEqual(summary(key));
    expect(summary(importKey(JSON.stringify(set), { kid: 'b' }))).toEqual(summary(other));
    expect(summary(importKey(set, { curves: [ed25519] }))).toEqual(summary(key));
  });

  it('goes by the JWKs where each carries its PEM too, and never takes the first PEM for a kid', () => {
    const [a, b] = [key.publicKey, other].map((each) => exportKey(each, 'pem'));
    const text = JSON.stringify({
      keys: [
        { ...set.keys[1], value: a },
        { ...set.keys[2], value: b },
      ],
    });
    expect(summary(importKey(text, { kid: 'b' }))).toEqual(summary(other));
    expectRefusal(text, 'INVALID_KEY', 'no key with that kid', { kid: 'c' });
    expectRefusal(text, 'INVALID_ARGUMENT', 'choose one by its kid');
    expectRefusal(JSON.stringify({ a, b }), 'INVALID_ARGUMENT', 'not from PEM blocks', { kid: 'b' });
  });

  it('gives unlockKey the key with the kid', async () => {
    const second = p256.generateKey();
    const keys = [set.keys[1], { ...exportKey(second, 'jwk'), kid: 'b' }];
    expect(summary(await unlockKey({ keys }, '', { kid: 'b' }))).toEqual(summary(second));
    await expect(unlockKey(keys[0], '', { kid: 'b' })).rejects.toThrow('no key with that kid');
  });

  it('never guesses', () => {
    expectRefusal(set, 'INVALID_ARGUMENT', 'choose one by its kid: it has a, b');
    expectRefusal(set, 'INVALID_KEY', 'it has old, a, b', { kid: 'c' });
    expectRefusal(set.keys[1], 'INVALID_KEY', 'no key with that kid', { kid: 'b' });
    expectRefusal(set, 'UNSUPPORTED', 'an RSA key', { kid: 'old' });
    for (const keys of [[], [null], ['a']]) expectRefusal({ keys }, 'INVALID_FORMAT', 'one or more objects');
  });
});

describeWithProgram('openssl', 'a certificate', () => {
  const { sh, write } = workbench();

  it.each(['ed25519', 'P-384'])('gives its key on %s, as does a request', (name) => {
    const { privateKey, publicKey } = nodePair(name);
    write('key', pemOf(privateKey));
    const request = sh('openssl req -new -key key -subj /CN=test');
    const certificate = sh('openssl req -x509 -key key -subj /CN=test');
    const bytes = sh('openssl x509 -outform DER', certificate);
    for (const source of [
      certificate,
      bytes,
      base64(bytes),
      request,
      sh('openssl x509 -req -key key', request),
      sh('openssl x509 -text -addtrust serverAuth', certificate),
      certificate + encodePem('CERTIFICATE', der.derSequence()),
    ]) {
      expect(exportKey(importKey(source), 'pem')).toBe(pemOf(publicKey));
    }
    expect(exportKey(importKey(certificate + pemOf(privateKey)), 'pem')).toBe(pemOf(privateKey));
    fc.assert(fc.property(arbitraryDamage(bytes), (damaged) => void errorCode(() => importKey(damaged))));
  });

  it('is refused for RSA, and so is PKCS #12, with a command that works', () => {
    write('key', pemOf(nodePair('rsa').privateKey));
    expectRefusal(sh('openssl req -x509 -key key -subj /CN=test'), 'UNSUPPORTED', 'an RSA key');
    write('key', exportKey(key, 'pem'));
    const command = 'openssl pkcs12 -in FILE -nocerts -nodes';
    expectRefusal(sh('openssl pkcs12 -export -nocerts -inkey key -passout pass:x | tee FILE'), 'UNSUPPORTED', command);
    expect(summary(importKey(sh(`${command} -passin pass:x`)))).toEqual(summary(key));
  });
});

describe('exportKey', () => {
  it('refuses to drop what was asked for', () => {
    for (const [format, options] of [
      ['jwk', { type: 'spki' }],
      ['ssh', { type: 'pkcs8' }],
      ['ssh', { passphrase: 'sesame' }],
      ['ssh', { comment: 'a\nssh-ed25519 AAAA' }],
      ['pem', { type: 'sec1' }],
      ['openssh'],
    ]) {
      expect(errorCode(() => exportKey(key, format, options))).toBe('INVALID_ARGUMENT');
    }
    expect(errorCode(() => exportKey(x25519.generateKey(), 'ssh'))).toBe('UNSUPPORTED');
  });
});
