import { generateKeyPairSync, sign } from 'node:crypto';
import { describeWithProgram, patternBytes } from '@x-tools/testkit';
import { beforeEach, describe, expect, it } from 'vitest';
import { sandbox, savedForms } from './harness.js';

const { ok, fails, write, read, mode } = sandbox();
const data = patternBytes(1_500_000);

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

  it('fails for other data, another algorithm and a malformed signature', () => {
    fails(VERIFY, 1, /standard input: the signature does not match/, 'other');
    fails(`${VERIFY} -a sha512 data`, 1, /does not match .*SHA-512/);
    fails(`: > sig; ${VERIFY} data`, 1, /does not match/);
  });

  it('says what is wrong with a key', () => {
    fails('xcrypto sign --key-file key data', 2, /key: is a public key/);
    fails('xcrypto keygen --curve secp160r1', 2, /--curve must be one of p256/);
    write('key', generateKeyPairSync('ed25519').privateKey.export({ type: 'pkcs8', format: 'pem' }));
    fails(`${VERIFY} data`, 2, /key: .*Ed25519/);
  });
});
