import { execFileSync } from 'node:child_process';
import * as node from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  arbitraryDamage,
  describeVectors,
  describeWithProgram,
  errorCode,
  fromHex,
  readVectorJson,
  temporaryFolder,
  toHex,
} from '@x-tools/testkit';
import * as der from '@x/encoding/der';
import { encodePem } from '@x/encoding/pem';
import { p256, p384, secp224r1, secp256k1 } from '@x/shalg-ecdsa';
import { exportKey, importKey } from '@x/shalg-ecdsa/keys';
import { secp160r1 } from '@x/shalg-ecdsa/legacy';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  bytesOf,
  CURVES,
  describeCurveEngines,
  JWK_CURVES,
  opensslName,
  pointBytes,
  privateKeyOf,
  UNCOMPRESSED,
} from './support.js';

const ALL = { curves: CURVES };
const key = privateKeyOf(p256, p256.parameters.n / 3n);
const pem = exportKey(key, 'pem');
const jwk = exportKey(key, 'jwk');
const EC_KEY = der.derObjectIdentifier('1.2.840.10045.2.1');

function summary(imported) {
  return [imported.type, imported.curve.name, toHex(imported.toBytes())];
}

function expectRefusal(source, code, message, options?) {
  expect(errorCode(() => importKey(source, options))).toBe(code);
  expect(() => importKey(source, options)).toThrow(message);
}

describeCurveEngines('key files', () => {
  describeVectors('of Crypto++', () => {
    it('are read in every form', () => {
      const { keys } = readVectorJson('cryptopp/ecdsa.json').cases;
      for (const entry of keys) {
        const curve = CURVES.find(({ name }) => name === entry.curve);
        for (const form of ['privateDefault', 'privateOid', 'privateExplicit']) {
          expect(summary(importKey(fromHex(entry[form]), ALL))).toEqual(summary(privateKeyOf(curve, entry.d)));
        }
        for (const form of ['publicDefault', 'publicOid', 'publicExplicit', 'publicOidCompressed']) {
          const imported = importKey(fromHex(entry[form]), ALL);
          expect(imported.toBytes(UNCOMPRESSED)).toEqual(pointBytes(curve, entry.x, entry.y));
          expect(toHex(exportKey(imported, 'der'))).toBe(entry.publicOid);
        }
      }
      expect(keys).toHaveLength(17);
    });
  });

  it.each(CURVES)('have the bytes that node:crypto writes on $name', (curve) => {
    const pair = node.generateKeyPairSync('ec', { namedCurve: opensslName(curve) });
    for (const [type, theirs] of [
      ['pkcs8', pair.privateKey],
      ['sec1', pair.privateKey],
      ['spki', pair.publicKey],
    ]) {
      const [text, bytes] = ['pem', 'der'].map((format) => theirs.export({ type, format }));
      expect(exportKey(importKey(text, ALL), 'der', { type })).toEqual(new Uint8Array(bytes));
      expect(exportKey(importKey(bytes, ALL), 'pem', { type })).toBe(text);
    }
  });

  it.each(JWK_CURVES)('keep leading zeros in a JWK on $name', (curve) => {
    const small = privateKeyOf(curve, 1n);
    const theirs = node.createPrivateKey(exportKey(small, 'pem'));
    expect(exportKey(small, 'jwk')).toEqual(theirs.export({ format: 'jwk' }));
    expect(exportKey(small.publicKey, 'jwk')).toEqual(node.createPublicKey(theirs).export({ format: 'jwk' }));
    for (const either of [small, small.publicKey]) {
      expect(summary(importKey(exportKey(either, 'jwk')))).toEqual(summary(either));
    }
  });
});

describeWithProgram('openssl', 'key files of OpenSSL', () => {
  const folder = temporaryFolder();
  const openssl = (command, input?) =>
    execFileSync('openssl', command.split(' '), { input, cwd: folder, stdio: 'pipe' });

  it.each(CURVES)('are read with explicit parameters, a seed and compressed points on $name', (curve) => {
    const file = openssl(`ecparam -name ${opensslName(curve)} -genkey`);
    const imported = importKey(file, ALL);
    for (const form of ['uncompressed', 'compressed']) {
      const rewrite = `ec -param_enc explicit -conv_form ${form}`;
      expect(summary(importKey(openssl(rewrite, file), ALL))).toEqual(summary(imported));
      expect(summary(importKey(openssl(`${rewrite} -pubout`, file), ALL))).toEqual(summary(imported.publicKey));
    }
  });

  it('are found beside a certificate, which alone is named and refused', () => {
    writeFileSync(join(folder, 'key.pem'), pem);
    const certificate = openssl('req -x509 -key key.pem -subj /CN=test');
    expect(summary(importKey(certificate + pem))).toEqual(summary(key));
    expectRefusal(certificate, 'UNSUPPORTED', 'a certificate');
    expectRefusal(openssl('x509 -outform DER', certificate), 'UNSUPPORTED', 'a certificate');
  });

  it.each(['brainpoolP256r1', 'sect233k1'])('are refused on %s', (name) => {
    for (const encoding of ['named_curve', 'explicit']) {
      expectRefusal(openssl(`ecparam -name ${name} -param_enc ${encoding} -genkey`), 'UNSUPPORTED', 'must be one of');
    }
  });
});

describe('importKey', () => {
  const utf16 = Buffer.from(`\ufeff${pem.replaceAll('\n', '\r\n')}`, 'utf16le');

  it.each(
    Object.entries({
      'a BOM': `\ufeff${pem}`,
      CRLF: pem.replaceAll('\n', '\r\n'),
      indentation: pem.replace(/^/gm, ' \t '),
      'no last newline': pem.trimEnd(),
      'text before it': `0 rotations so far {é}\n${pem}`,
      'a parameters block': encodePem('EC PARAMETERS', der.derObjectIdentifier(p256.oid)) + pem,
      'its public key before it': exportKey(key.publicKey, 'pem') + pem,
      'literal \\n': pem.replaceAll('\n', '\\n'),
      'spaces for line ends': pem.replaceAll('\n', ' '),
      'JSON around it': JSON.stringify({ private_key: pem }),
      'a certificate in its JWK': JSON.stringify({ ...jwk, pem: encodePem('CERTIFICATE', der.derSequence()) }),
      'JWK text': `\ufeff ${JSON.stringify(jwk, null, 2)}\r\n`,
    }),
  )('reads the same key with %s, as text or as a file', (_, text) => {
    for (const source of [text, Buffer.from(text)]) expect(summary(importKey(source))).toEqual(summary(key));
  });

  it('reads UTF-16, and leaves its input alone', () => {
    for (const source of [utf16, Buffer.from(utf16).swap16(), Buffer.from(exportKey(key, 'der'))]) {
      const before = toHex(source);
      expect(summary(importKey(source))).toEqual(summary(key));
      expect(toHex(source)).toBe(before);
    }
  });

  it.each([
    ['rsa', 'an RSA key', { modulusLength: 1024 }],
    ['ed25519', 'an Ed25519 key'],
    ['x25519', 'an X25519 key'],
  ])('names a key of type %s', (type, message, options) => {
    const { privateKey, publicKey } = node.generateKeyPairSync(type, options);
    const forms = [[privateKey, 'pkcs8'], [publicKey, 'spki'], ...(type === 'rsa' ? [[privateKey, 'pkcs1']] : [])];
    for (const [theirs, structure] of forms) {
      for (const format of ['pem', 'der', 'jwk']) {
        const source = theirs.export({ type: structure, format });
        expectRefusal(source, 'UNSUPPORTED', structure === 'pkcs1' ? 'RSA' : message);
      }
    }
  });

  it('names password-protected and OpenSSH keys', () => {
    for (const [type, format] of [
      ['pkcs8', 'pem'],
      ['pkcs8', 'der'],
      ['sec1', 'pem'],
    ]) {
      const locked = node.createPrivateKey(pem).export({ type, format, cipher: 'aes-128-cbc', passphrase: 'x' });
      expectRefusal(locked, 'UNSUPPORTED', 'password-protected');
    }
    expectRefusal(encodePem('OPENSSH PRIVATE KEY', Buffer.from('openssh-key-v1\0')), 'UNSUPPORTED', 'OpenSSH');
    expectRefusal('ecdsa-sha2-nistp256 AAAAE2VjZHNhLXNoYTItbmlzdHAyNTY= me@host\n', 'UNSUPPORTED', 'OpenSSH');
  });

  it('names a private key that it cannot read, whatever else the file holds', () => {
    const locked = node
      .createPrivateKey(pem)
      .export({ type: 'pkcs8', format: 'pem', cipher: 'aes-128-cbc', passphrase: 'x' });
    const rsa = encodePem('RSA PRIVATE KEY', der.derSequence());
    for (const other of [exportKey(key.publicKey, 'pem'), encodePem('CERTIFICATE', der.derSequence())]) {
      expectRefusal(other + locked, 'UNSUPPORTED', 'password-protected');
      expectRefusal(other + rsa, 'UNSUPPORTED', 'an RSA key');
    }
    const content = der.derSequence(der.derObjectIdentifier('1.2.840.113549.1.7.1'));
    expectRefusal(der.derSequence(der.derInteger(3), content), 'UNSUPPORTED', 'PKCS #12');
  });

  it('takes the six main curves, or exactly those listed', () => {
    const weak = exportKey(secp160r1.generateKey(), 'pem');
    expectRefusal(weak, 'UNSUPPORTED', 'secp160r1, which is weak');
    expect(importKey(weak, { curves: [secp160r1] }).curve).toBe(secp160r1);
    for (const source of [pem, jwk]) expectRefusal(source, 'UNSUPPORTED', 'one of secp384r1', { curves: [p384] });
    for (const curves of [[], ['secp256r1'], p256, null]) expectRefusal(pem, 'INVALID_ARGUMENT', 'curves', { curves });
  });

  it('matches explicit parameters only if every number agrees', () => {
    const point = key.publicKey.toBytes(UNCOMPRESSED);
    const explicit = (changes) => {
      const { p, a, b, gx, gy, n, h = [1] } = { ...p256.parameters, ...changes };
      const domain = der.derSequence(
        der.derInteger(1),
        der.derSequence(der.derObjectIdentifier('1.2.840.10045.1.1'), der.derInteger(p)),
        der.derSequence(der.derOctetString(bytesOf(a, 32)), der.derOctetString(bytesOf(b, 32))),
        der.derOctetString(pointBytes(p256, gx, gy)),
        ...[n, ...h].map(der.derInteger),
      );
      return der.derSequence(der.derSequence(EC_KEY, domain), der.derBitString(point));
    };
    for (const same of [{}, { h: [] }]) expect(importKey(explicit(same)).equals(key.publicKey)).toBe(true);
    const changed = Object.entries(p256.parameters).map(([name, value]) => ({ [name]: value - 2n }));
    const otherBase = { gx: toHex(point.subarray(1, 33)), gy: toHex(point.subarray(33)) };
    for (const changes of [...changed, otherBase, { h: [2] }])
      expectRefusal(explicit(changes), 'UNSUPPORTED', 'explicit');
  });

  describe('of SEC 1', () => {
    const named = (curve) => der.derExplicit(0, der.derObjectIdentifier(curve.oid));
    const sec1 = (number, ...rest) => der.derSequence(der.derInteger(1), der.derOctetString(number), ...rest);

    it('takes a number that lost its leading zeros or gained one', () => {
      for (const size of [1, 33])
        expect(importKey(sec1(bytesOf(7n, size), named(p256))).toBytes()).toEqual(bytesOf(7n, 32));
    });

    it('refuses bad numbers, a foreign point, no curve and two curves', () => {
      for (const number of [0n, p256.parameters.n, 1n << 256n]) {
        expectRefusal(sec1(bytesOf(number, 32), named(p256)), 'INVALID_KEY', 'private key must');
      }
      const point = der.derExplicit(1, der.derBitString(key.publicKey.toBytes()));
      expectRefusal(sec1(bytesOf(7n, 32), named(p256), point), 'INVALID_KEY', 'must belong to it');
      expectRefusal(sec1(key.toBytes()), 'INVALID_FORMAT', 'which curve');
      const pkcs8 = (curve, ...rest) => {
        const algorithm = der.derSequence(EC_KEY, der.derObjectIdentifier(curve.oid));
        return der.derSequence(
          der.derInteger(0),
          algorithm,
          der.derOctetString(sec1(key.toBytes(), named(p256))),
          ...rest,
        );
      };
      expect(summary(importKey(pkcs8(p256, der.derElement(der.contextTag(0)))))).toEqual(summary(key));
      expectRefusal(pkcs8(secp256k1), 'INVALID_KEY', 'one curve');
    });
  });

  it.each([
    [{ d: jwk.x }, 'INVALID_KEY'],
    [{ y: jwk.x, d: undefined }, 'INVALID_KEY'],
    [{ x: `AQAA${jwk.x}` }, 'INVALID_KEY'],
    [{ y: undefined }, 'INVALID_FORMAT'],
    [{ d: null }, 'INVALID_FORMAT'],
    [{ x: '!' }, 'INVALID_FORMAT'],
    [{ kty: undefined }, 'INVALID_FORMAT'],
    [{ kty: 'oct' }, 'UNSUPPORTED'],
    [{ crv: undefined }, 'UNSUPPORTED'],
  ])('refuses a JWK with %j', (changes, code) => expect(errorCode(() => importKey({ ...jwk, ...changes }))).toBe(code));

  it('refuses an endless JWK number before decoding it', () => {
    expectRefusal({ ...jwk, x: '!'.repeat(2 ** 21) }, 'INVALID_KEY', 'must fit');
  });

  it('repeats no secret and no control character in an error', () => {
    expectRefusal(JSON.stringify(jwk).replace('"d":"', '"d":'), 'INVALID_FORMAT', /^a JWK must be valid JSON$/);
    expectRefusal({ ...jwk, crv: '\x1b[2J' }, 'UNSUPPORTED', /received unknown$/);
  });

  it('refuses what is no key, and files past 1 MiB', () => {
    for (const source of ['', 'hello', toHex(key.toBytes()), new Uint8Array(0), pem.slice(0, -30)]) {
      expect(errorCode(() => importKey(source))).toBe('INVALID_FORMAT');
    }
    for (const source of [5, null, undefined, [1], Promise.resolve(pem)])
      expectRefusal(source, 'INVALID_ARGUMENT', 'source');
    const padded = pem.padStart(2 ** 20);
    expect(summary(importKey(padded))).toEqual(summary(key));
    for (const source of [` ${padded}`, Buffer.from(` ${padded}`)]) expectRefusal(source, 'LIMIT_EXCEEDED', 'at most');
  });

  it.each(
    Object.entries({
      PEM: Buffer.from(pem),
      'PKCS #8': exportKey(key, 'der'),
      'SEC 1': exportKey(key, 'der', { type: 'sec1' }),
      JWK: Buffer.from(JSON.stringify(jwk)),
      SPKI: exportKey(key.publicKey, 'der'),
    }),
  )('gives the same key or a CryptoError for damaged %s', (_, file) => {
    const property = fc.property(arbitraryDamage(file), (damaged) => {
      errorCode(() => {
        const imported = importKey(damaged);
        expect((imported.publicKey ?? imported).equals(key.publicKey)).toBe(true);
      });
    });
    fc.assert(property, { numRuns: 300 });
  });
});

describe('habits from other libraries', () => {
  it.each([
    [() => exportKey(key, 'jwk', { type: 'spki' }), 'pass key.publicKey'],
    [() => exportKey(key, 'jwk', { type: 'public' }), 'pass key.publicKey'],
    [() => exportKey(key, 'jwk', { private: false }), 'pass key.publicKey'],
    [() => exportKey(key, 'pem', { public: true }), 'pass key.publicKey'],
    [() => exportKey(key, 'pem', { passphrase: 'sesame' }), 'in the clear'],
    [() => exportKey(key, 'pem', {}, 'sesame'), 'in the clear'],
    [() => exportKey(key, 'pem', { format: 'der' }), 'second argument'],
    [() => exportKey(key.publicKey, 'der', { compressed: true }), 'uncompressed'],
    [() => importKey(pem, { curve: p256 }), 'write curves instead'],
    [() => importKey(pem, { namedCurve: 'P-384' }), 'write curves instead'],
    [() => importKey(pem, { type: 'public' }), 'check the type'],
    [() => importKey(pem, {}, 'sesame'), 'unlockKey'],
  ])('%s is refused', (call, advice) => {
    expect(errorCode(call)).toBe('INVALID_ARGUMENT');
    expect(call).toThrow(advice);
  });

  it('pass where the result is right', () => {
    expect(exportKey(key, 'pem', { type: 'pkcs8', format: 'pem', passphrase: undefined, compressed: false })).toBe(pem);
    expect(exportKey(key, 'jwk', { type: 'pkcs8' })).toEqual(jwk);
    expect(exportKey(key.publicKey, 'jwk', { type: 'spki' })).toEqual({ ...jwk, d: undefined });
    expect(summary(importKey(pem, { format: 'pem', type: 'pkcs8', curve: p256, curves: [p256] }))).toEqual(
      summary(key),
    );
  });
});

describe('exportKey', () => {
  it('refuses what it cannot write', () => {
    expect(errorCode(() => exportKey(secp224r1.generateKey(), 'jwk'))).toBe('UNSUPPORTED');
    expect(errorCode(() => exportKey(key.toBytes(), 'pem'))).toBe('INVALID_KEY');
    expect(errorCode(() => exportKey(key, 'ssh'))).toBe('INVALID_ARGUMENT');
    expect(errorCode(() => exportKey(key, 'pem', { type: 'spki' }))).toBe('INVALID_ARGUMENT');
    expect(errorCode(() => exportKey(key.publicKey, 'pem', { type: 'sec1' }))).toBe('INVALID_ARGUMENT');
  });
});
