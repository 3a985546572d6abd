import { arbitraryDamage, describeEachEngine, describeWithProgram, errorCode, rejectionCode } from '@x-tools/testkit';
import { ed25519 } from '@x/curve25519';
import * as der from '@x/encoding/der';
import { exportKey, importKey, isProtectedKey, unlockKey } from '@x/keys';
import { p256 } from '@x/shalg-ecdsa';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { expectRefusal, nodePair, pemOf, summary, workbench } from './support.js';

const PASSPHRASE = 'sésame';
const { privateKey, publicKey } = nodePair('P-256');
const pem = pemOf(privateKey);
const protect = (key, type, format, cipher) => key.export({ type, format, cipher, passphrase: PASSPHRASE });

async function expectLocked(file, expectedPublicKey, format) {
  expect(isProtectedKey(file)).toBe(true);
  expect(exportKey((await unlockKey(file, PASSPHRASE)).publicKey, format)).toBe(expectedPublicKey);
  for (const wrong of ['', PASSPHRASE.normalize('NFD')]) {
    expect(await rejectionCode(unlockKey(file, wrong))).toBe('WRONG_KEY');
  }
}

/** Damage either leaves the key as it was, or is a `CryptoError`. The limits keep a damaged cost short. */
async function expectSafeFromDamage(file, numRuns) {
  const expected = summary(await unlockKey(file, PASSPHRASE));
  const limits = { maxIterations: 5000, maxRounds: 1, maxMemory: 2 ** 20 };
  const property = fc.asyncProperty(arbitraryDamage(file), async (damaged) => {
    await rejectionCode(unlockKey(damaged, PASSPHRASE, limits).then((key) => expect(summary(key)).toEqual(expected)));
  });
  await fc.assert(property, { numRuns });
}

describeEachEngine('unlockKey', () => {
  it.each([
    ['pkcs8', 'pem', 'aes-256-cbc', 'PKCS #8'],
    ['pkcs8', 'der', 'aes-128-cbc', 'PKCS #8'],
    ['sec1', 'pem', 'aes-128-cbc', 'PEM'],
    ['sec1', 'pem', 'aes-192-cbc', 'PEM'],
    ['sec1', 'pem', 'aes-256-cbc', 'PEM'],
  ])('opens %s in %s under %s, from node:crypto', async (type, format, cipher, name) => {
    const file = protect(privateKey, type, format, cipher);
    expectRefusal(file, 'UNSUPPORTED', `password-protected ${name} key. unlockKey`);
    await expectLocked(file, pemOf(publicKey), 'pem');
  });
});

describe('unlockKey', () => {
  const file = protect(privateKey, 'pkcs8', 'der', 'aes-256-cbc');

  it('returns a private key that needs no passphrase, and no public one', async () => {
    expect(isProtectedKey(pem)).toBe(false);
    expect(summary(await unlockKey(pem, ''))).toEqual(summary(importKey(pem)));
    expect(await rejectionCode(unlockKey(pemOf(publicKey), ''))).toBe('INVALID_KEY');
    expect(errorCode(() => isProtectedKey('hello'))).toBe('INVALID_FORMAT');
  });

  it('keeps to curves, and names RSA', async () => {
    await expect(unlockKey(file, PASSPHRASE, { curves: [ed25519] })).rejects.toThrow('one of ed25519');
    const rsa = protect(nodePair('rsa').privateKey, 'pkcs8', 'pem', 'aes-256-cbc');
    await expect(unlockKey(rsa, PASSPHRASE)).rejects.toThrow('an RSA key');
  });

  it('reads its arguments before it returns, and changes neither', async () => {
    const [source, passphrase] = [Buffer.from(file), Buffer.from(PASSPHRASE)];
    await unlockKey(source, passphrase);
    expect([source, passphrase.toString()]).toEqual([file, PASSPHRASE]);
    const pending = [unlockKey(source, passphrase), unlockKey(source, passphrase, { onProgress() {} })];
    for (const bytes of [source, passphrase]) bytes.fill(0);
    for (const key of await Promise.all(pending)) expect(exportKey(key, 'pem')).toBe(pem);
  });

  it('reports progress and stops', async () => {
    const fractions = [];
    await unlockKey(file, PASSPHRASE, { onProgress: (fraction) => fractions.push(fraction) });
    expect(fractions.at(-1)).toBe(1);
    await expect(unlockKey(pem, '', { signal: AbortSignal.abort('stop') })).rejects.toBe('stop');
  });

  it('refuses bad arguments', async () => {
    for (const rest of [
      [],
      [{ passphrase: 'x' }],
      ['x', { maxRounds: NaN }],
      ['x', { curve: p256 }],
      ['x', {}, 'pem'],
    ]) {
      expect(await rejectionCode(unlockKey(file, ...rest))).toBe('INVALID_ARGUMENT');
    }
  });

  it('survives damage', async () => {
    await expectSafeFromDamage(file, 300);
    await expectSafeFromDamage(Buffer.from(protect(privateKey, 'sec1', 'pem', 'aes-128-cbc')), 200);
  });
});

describeWithProgram('openssl', 'protected by OpenSSL', () => {
  const { sh, read, write } = workbench();
  const pair = nodePair('ed25519');
  const topk8 = (options, source = pemOf(pair.privateKey)) =>
    sh(`openssl pkcs8 -topk8 -passout pass:${PASSPHRASE} ${options}`, source);

  it.each([
    ...['SHA1', 'SHA224', 'SHA384', 'SHA512', 'SHA512-224', 'SHA512-256'].map((hash) => `-v2prf hmacWith${hash}`),
    '-v2 aes-192-cbc -iter 1',
    '-scrypt -scrypt_N 256 -scrypt_r 3 -scrypt_p 2',
  ])('opens with %s', (options) => expectLocked(topk8(`-v2 aes-256-cbc ${options}`), pemOf(pair.publicKey), 'pem'));

  it('opens under an empty passphrase', async () => {
    const file = sh('openssl pkcs8 -topk8 -passout pass:', pem);
    expect(exportKey(await unlockKey(file, ''), 'pem')).toBe(pem);
  });

  it.each([
    ['-iter 3000', 'maxIterations', 3000],
    ['-scrypt -scrypt_N 256', 'maxMemory', 128 * 8 * 256],
    ['-scrypt -scrypt_N 16 -scrypt_p 17', 'maxParallelism', 17],
  ])('with %s stops at %s', async (options, name, cost) => {
    const file = topk8(options);
    const refusal = { code: 'LIMIT_EXCEEDED', message: expect.stringContaining(name) };
    await expect(unlockKey(file, PASSPHRASE, { [name]: cost - 1 })).rejects.toMatchObject(refusal);
    await unlockKey(file, PASSPHRASE, { [name]: cost });
  });

  it('stops at once past 10 million iterations', async () => {
    const [salt, iv] = [8, 16].map((size) => der.derOctetString(new Uint8Array(size)));
    const algorithm = (oid, parameters) => der.derSequence(der.derObjectIdentifier(oid), parameters);
    const derivation = algorithm('1.2.840.113549.1.5.12', der.derSequence(salt, der.derInteger(10_000_001)));
    const scheme = der.derSequence(derivation, algorithm('2.16.840.1.101.3.4.1.2', iv));
    const costly = der.derSequence(algorithm('1.2.840.113549.1.5.13', scheme), iv);
    expect(await rejectionCode(unlockKey(costly, PASSPHRASE))).toBe('LIMIT_EXCEEDED');
  });

  it.each([
    ['pkcs8 -topk8 -v2 des3', 'Triple DES'],
    ['pkcs8 -topk8 -v1 PBE-SHA1-3DES', 'older than PBES2'],
    ['ec -des3', 'DES-EDE3-CBC'],
  ])('by %s is refused with a command that works', async (options, name) => {
    write('FILE', sh(`openssl ${options} -passout pass:x`, pem));
    const { code, message } = await unlockKey(read('FILE'), 'x').catch((error) => error);
    expect([code, errorCode(() => isProtectedKey(read('FILE')))]).toEqual(['UNSUPPORTED', 'UNSUPPORTED']);
    expect(message).toContain(name);
    sh(`${/"(.*)"/.exec(message)[1]} -passin pass:x -passout pass:y`);
    expect(exportKey(await unlockKey(read('NEW'), 'y'), 'pem')).toBe(pem);
  });

  it('survives damage under scrypt', () => expectSafeFromDamage(topk8('-scrypt -scrypt_N 16 -outform DER', pem), 300));
});

describeWithProgram('ssh-keygen', 'protected by ssh-keygen', () => {
  const { sh, read } = workbench();
  const generate = (options) => sh(`ssh-keygen -a 1 -C '' -N ${PASSPHRASE} -f key ${options}`);
  const publicLine = () => `${read('key.pub').trim()}\n`;

  it.each([
    '-t ed25519 -a 3',
    '-t ecdsa -b 521',
    ...['aes128-ctr', 'aes192-cbc', 'aes128-gcm@openssh.com', 'aes256-gcm@openssh.com'].map(
      (Z) => `-t ed25519 -Z ${Z}`,
    ),
    '-t ecdsa -m PEM',
    '-t ecdsa -m PKCS8',
  ])('opens with %s', async (options) => {
    generate(options);
    await expectLocked(read('key'), publicLine(), 'ssh');
  });

  it('is named by importKey, and stops at maxRounds', async () => {
    generate('-t ed25519 -a 2');
    expectRefusal(read('key'), 'UNSUPPORTED', 'password-protected OpenSSH key. unlockKey');
    await expect(unlockKey(read('key'), PASSPHRASE, { maxRounds: 1 })).rejects.toThrow('maxRounds raises it');
    const bytes = Buffer.from(read('key').replace(/-.*-/g, ''), 'base64');
    // The rounds follow two lengths and a salt of 16 bytes.
    bytes.writeUint32BE(2049, bytes.indexOf('bcrypt') + 'bcrypt'.length + 24);
    expect(await rejectionCode(unlockKey(bytes, PASSPHRASE))).toBe('LIMIT_EXCEEDED');
  });

  it('under ChaCha20 is refused with a command that works', async () => {
    generate('-t ed25519 -Z chacha20-poly1305@openssh.com');
    const { code, message } = await unlockKey(read('key'), PASSPHRASE).catch((error) => error);
    expect(code).toBe('UNSUPPORTED');
    sh(`${/"(.*)"/.exec(message)[1].replace('FILE', 'key')} -a 1 -P ${PASSPHRASE} -N sesame`);
    expect(exportKey((await unlockKey(read('key'), 'sesame')).publicKey, 'ssh')).toBe(publicLine());
  });

  it('survives damage', async () => {
    generate('-t ed25519');
    await expectSafeFromDamage(Buffer.from(read('key').replace(/-.*-/g, ''), 'base64'), 200);
  });
});
