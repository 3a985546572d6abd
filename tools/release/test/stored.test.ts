import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeEachEngine } from '@x-tools/testkit';
import * as age from '@x/age';
import { hex } from '@x/encoding';
import { decrypt, decryptText, decryptWithPassword } from '@x/memcrypt';
import { shdecrypt } from '@x/memcrypt/libshare';
import { verifyPassword } from '@x/password';
import { LucPrivateKey } from '@x/pubkey/luc';
import { XtrDomain } from '@x/pubkey/xtr';
import { parseOtpUri, totp, verifyShaCrypt } from '@x/shalg-auth';
import { HdKey } from '@x/shalg-ecdsa/hd';
import { importKey } from '@x/shalg-ecdsa/keys';
import { describe, expect, it } from 'vitest';
import { run } from '../src/commands.js';
import { CONTEXT, CURVES, HASHES, LONG, LONGER, PASSWORD, SAVED_AT, SHORT } from '../src/fixture-contents.js';
import { RELEASE, ROOT } from '../src/workspace.js';

const text = (bytes) => new TextDecoder().decode(bytes);

const VERSIONS = readdirSync(join(RELEASE, 'fixtures'));
const COMMAND = join(ROOT, 'packages/cli/bundle/xcrypto.js');

describe.each(VERSIONS)('what version %s stored', (version) => {
  const cwd = join(RELEASE, 'fixtures', version);
  const read = (name) => readFileSync(join(cwd, name));
  const [states, keys, other] = ['hash-states', 'curve-keys', 'other'].map((name) => JSON.parse(read(`${name}.json`)));

  it('opens with the command', async () => {
    const xcrypto = (...args) => run(process.execPath, [COMMAND, ...args], { cwd, env: { PASSWORD } });
    expect(await xcrypto('decrypt', '--key-file', 'command.key', 'command-key.bin')).toBe(SHORT);
    expect(await xcrypto('decrypt', '--passphrase-env', 'PASSWORD', 'command-passphrase.asc')).toBe(SHORT);
    expect(await xcrypto('verify', '--key-file', 'command.pem', '--signature', 'command.sig', 'short.txt')).toBe(
      'Verified OK\n',
    );
  });

  describeEachEngine('opens', () => {
    it.each([16, 32])('messages under a key of %i bytes', (size) => {
      const key = hex.decode(text(read(`memcrypt-${size}.key`)));
      expect(decrypt(key, read(`memcrypt-${size}.bin`), { context: CONTEXT })).toEqual(LONG);
      expect(decryptText(key, text(read(`memcrypt-${size}.txt`)))).toBe(SHORT);
    });

    it('messages under a password', async () => {
      expect(text(await decryptWithPassword(PASSWORD, read('memcrypt-password.bin'), { context: CONTEXT }))).toBe(
        SHORT,
      );
      expect(text(shdecrypt(read('libshare-envelope.bin'), PASSWORD))).toBe(SHORT);
    });

    it.each(Object.entries(states))('a state of %s', (name, saved) => {
      const context = HASHES.find(({ algorithm }) => algorithm === name).context(hex.decode(saved));
      expect(hex.encode(context.update(LONG.subarray(SAVED_AT)).digest())).toBe(
        createHash(name).update(LONG).digest('hex'),
      );
    });

    it.each(Object.entries(keys))('key files on %s', (name, { pkcs8, sec1, spki, signature }) => {
      for (const pem of [pkcs8, sec1]) expect(hex.encode(importKey(pem).sign(SHORT))).toBe(signature);
      const curves = CURVES.filter((curve) => curve.name === name);
      expect(importKey(spki, { curves }).verify(hex.decode(signature), SHORT)).toBe(true);
    });

    it('a JWK and an extended key', () => {
      expect(hex.encode(importKey(other.jwk.key).sign(SHORT))).toBe(other.jwk.signature);
      expect(HdKey.parse(other.hd.xprv).derive("m/1'/2").toXpub()).toBe(other.hd.childXpub);
    });

    it('LUC and XTR keys', () => {
      const { luc, xtr } = other;
      expect(text(LucPrivateKey.fromDer(hex.decode(luc.key)).decrypt(hex.decode(luc.ciphertext)))).toBe(SHORT);
      const agreed = XtrDomain.fromDer(hex.decode(xtr.domain)).agree(
        hex.decode(xtr.privateKey),
        hex.decode(xtr.otherPublicKey),
      );
      expect(hex.encode(agreed)).toBe(xtr.agreed);
    });

    it('a password hash and an OTP account', () => {
      expect(verifyShaCrypt(PASSWORD, other.shaCrypt)).toBe(true);
      const { secret, issuer, account } = parseOtpUri(other.otpUri);
      expect([totp(secret, { time: 59 }), issuer, account]).toEqual(['996554', 'Café & Co', 'a b@example.com']);
    });
  });
});

describe.each(VERSIONS.filter((version) => version !== '0.1.0'))(
  'the age files and hashes of version %s',
  (version) => {
    const cwd = join(RELEASE, 'fixtures', version);
    const read = (name) => readFileSync(join(cwd, name));
    const KINDS = ['x25519', 'post-quantum', 'ssh'];

    it('open with the command, as its SSH signature does', async () => {
      const xcrypto = (...args) => run(process.execPath, [COMMAND, ...args], { cwd });
      for (const kind of KINDS) expect(await xcrypto('decrypt', '-i', `${kind}.identity`, `${kind}.asc`)).toBe(SHORT);
      expect(await xcrypto('verify', '-k', 'ed25519.pem', '--signature', 'ed25519.sig', 'short.txt')).toBe(
        'Verified OK\n',
      );
    });

    describeEachEngine('open', () => {
      it('under each kind of identity, and a passphrase', async () => {
        const identities = KINDS.map((kind) => read(`${kind}.identity`));
        for (const kind of KINDS) expect(text(await age.decrypt(read(`${kind}.asc`), { identities }))).toBe(SHORT);
        expect(await age.decrypt(read('x25519.age'), { identities })).toEqual(LONGER);
        expect(text(await age.decrypt(read('passphrase.age'), { passphrase: PASSWORD }))).toBe(SHORT);
      });

      it('password hashes', async () => {
        const stored = JSON.parse(read('password-hashes.json'));
        expect(await Promise.all(stored.map((hash) => verifyPassword(PASSWORD, hash)))).toEqual([true, true, true]);
      });
    });
  },
);
