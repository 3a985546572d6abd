import { generateKeyPairSync, sign } from 'node:crypto';
import { describeWithProgram, patternBytes } from '@x-tools/testkit';
import { beforeEach, describe, expect, it } from 'vitest';
import { sandbox, savedForms } from './harness.js';

const { ok, fails, write, read, mode } = sandbox();
const data = patternBytes(1_500_000);

const edwards = generateKeyPairSync('ed25519');
const pemOf = (key) => key.export({ type: key.type === 'private' ? 'pkcs8' : 'spki', format: 'pem' });

beforeEach(() => write('data', data));

describeWithProgram('openssl', 'beside openssl dgst', () => {
  it.each([
    ['P-256', 'prime256v1', ''],
    ['p384', 'secp384r1', ''],
    ['secp521r1', 'secp521r1', 'sha512'],
    ['secp256k1', 'secp256k1', ''],
    ['p224', 'secp224r1', 'sha384'],
    ['secp224k1', 'secp224k1', 'sha1'],
  ])('keys and signatures on %s pass both ways', (curve, opensslCurve, algorithm) => {
    const [ours, theirs] = [algorithm && `-a ${algorithm}`, `-${algorithm || 'sha256'}`];
    ok(`xcrypto keygen --curve ${curve} -o key && xcrypto pubkey key > public`);
    expect([read('public').toString(), mode('key')]).toEqual([ok('openssl pkey -in key -pubout'), 0o600]);
    expect(ok('openssl pkey -in key -noout -text')).toContain(opensslCurve);
    ok(
      `xcrypto sign ${ours} --key-file key -o sig < data && openssl dgst ${theirs} -verify public -signature sig data`,
    );

    ok(
      `openssl ecparam -genkey -name ${opensslCurve} -out their-key && openssl dgst ${theirs} -sign their-key -out sig data`,
    );
    expect(ok(`xcrypto verify ${ours} --key-file their-key --signature sig data`)).toBe('Verified OK\n');
  });

  it('Ed25519 keys pass both ways, and its raw signature is checked', () => {
    ok('xcrypto keygen --curve Ed25519 -o key && xcrypto pubkey key > public');
    expect([read('public').toString(), mode('key')]).toEqual([ok('openssl pkey -in key -pubout'), 0o600]);
    ok('openssl pkeyutl -sign -rawin -inkey key -in data -out data.sig && xcrypto verify -k public data');
    fails('xcrypto verify -k public -a sha256 data', 2, /leave -a out/);
    fails('truncate -s 2G data; xcrypto verify -k public data', 2, /over 1 GiB/);
  });

  it('a protected key signs, and a certificate verifies', () => {
    ok('echo sesame > pass; openssl genpkey -algorithm EC -pkeyopt group:P-256 -aes256 -pass file:pass -out key');
    ok(
      'openssl req -x509 -key key -passin file:pass -subj /CN=test -out cert && openssl x509 -in cert -pubkey -noout > public',
    );
    ok('xcrypto pubkey --passphrase-file pass key | cmp - public');
    ok('xcrypto sign -k key --passphrase-file pass data > sig && openssl dgst -verify public -signature sig data');
    ok('openssl dgst -hex -sign key -passin file:pass data > data.sig && xcrypto verify -k cert data');
    fails('P=wrong xcrypto sign -k key --passphrase-env P -o out data', 1, /key: the passphrase is wrong/);
    fails('xcrypto sign -k key --passphrase-file pass -fo pass data', 2, /pass: /);
    fails('xcrypto sign -k key --passphrase-file - < pass', 2, /cannot be read twice/);
  });
});

describe('verify', () => {
  const { privateKey, publicKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const publicPem = publicKey.export({ type: 'spki', format: 'pem' });
  const VERIFY = 'xcrypto verify --key-file key --signature sig';

  beforeEach(() => {
    write('key', publicPem);
    write('sig', sign('sha256', data, { key: privateKey, dsaEncoding: 'ieee-p1363' }));
  });

  it('takes a raw signature, and a key however it was saved', () => {
    const others = [
      publicKey.export({ type: 'spki', format: 'der' }),
      JSON.stringify(publicKey.export({ format: 'jwk' })),
    ];
    for (const file of [...Object.values(savedForms(publicPem)), ...others]) {
      write('key', file);
      expect(ok(`${VERIFY} data`)).toBe('Verified OK\n');
    }
  });

  it('fails for other data and for another algorithm', () => {
    fails(VERIFY, 1, /standard input: the signature does not match/, 'other');
    fails(`${VERIFY} -a sha512 data`, 1, /does not match .*SHA-512/);
  });

  it.each([
    ['raw', 'ieee-p1363', privateKey, publicPem],
    ['DER', 'der', privateKey, publicPem],
    ['Ed25519', undefined, edwards.privateKey, pemOf(edwards.publicKey)],
  ])('finds a %s signature in base64 or hex', (_, dsaEncoding, key, pem) => {
    const signature = sign(dsaEncoding && 'sha256', data, { key, dsaEncoding });
    write('key', pem);
    for (const file of [
      signature,
      `${signature.toString('hex')}\n`,
      signature.toString('base64url'),
      savedForms(signature.toString('base64').replace(/.{1,76}/g, '$&\n'))['UTF-16'],
    ]) {
      write('sig', file);
      expect(ok(`${VERIFY} data`)).toBe('Verified OK\n');
    }
    fails(VERIFY, 1, /does not match/, 'other');
    fails(`${VERIFY} -n file data`, 1, /only an SSH signature has one/);
  });

  it('names a signature that it cannot read, and calls it no mismatch', () => {
    const der = sign('sha256', data, privateKey);
    for (const [file, message] of [
      ['', /sig: is empty/],
      ['\r\n', /sig: is empty/],
      ['<h1>Not Found</h1>', /sig: cannot be read .*it is text/],
      [der.subarray(0, 50), /sig: cannot be read .*50 bytes/],
      ['ab'.repeat(32), /sig: cannot be read .*32 bytes/],
      [Buffer.from(`\ufeff${der.toString('latin1')}`, 'utf16le'), /PowerShell/],
      ['-----BEGIN PGP SIGNATURE-----\n', /gpg --verify/],
      [publicPem, /sig: is a key/],
      ['-----BEGIN SSH SIGNATURE-----\nU1NIU0lH\n', /sig: cannot be read .*cut short/],
    ]) {
      write('sig', file);
      fails(`${VERIFY} data`, 1, message);
    }
    write('sig', der);
    write('key', pemOf(edwards.publicKey));
    fails(`${VERIFY} data`, 1, /is an ECDSA signature, but the key/);
  });

  it('looks for FILE.sig', () => {
    fails('xcrypto verify -k key data', 2, /data\.sig: No such file.*--signature/);
    fails('xcrypto verify -k key < data', 2, /--signature/);
    expect(ok('mv sig data.sig; xcrypto verify -k key data')).toBe('Verified OK\n');
    fails('xcrypto verify -k key data.sig', 2, /give the file that was signed/);
  });

  it('says what is wrong with a key', () => {
    fails('xcrypto sign --key-file key data', 2, /key: is a public key/);
    fails('xcrypto keygen --curve secp160r1', 2, /--curve must be one of ed25519, p256/);
    fails('xcrypto keygen --curve secp256k1 --format ssh', 2, /no keys on secp256k1/);
    fails('xcrypto keygen --format ssh', 2, /add --curve/);
    fails(`xcrypto keygen > key; ${VERIFY} data`, 2, /key: is a bare hex key.*keygen --curve ed25519/);
    const jwk = publicKey.export({ format: 'jwk' });
    for (const [file, message] of [
      ['', /key: is empty/],
      [pemOf(generateKeyPairSync('x25519').privateKey), /key: is an X25519 key/],
      [pemOf(generateKeyPairSync('rsa', { modulusLength: 1024 }).publicKey), /key: .*an RSA key/],
      [pemOf(generateKeyPairSync('ec', { namedCurve: 'secp160r1' }).publicKey), /which is weak\n/],
      [JSON.stringify({ keys: ['a', 'b'].map((kid) => ({ ...jwk, kid })) }), /take out the one/],
    ]) {
      write('key', file);
      fails(`${VERIFY} data`, 2, message);
    }
  });
});
