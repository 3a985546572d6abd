import { describeWithProgram } from '@x-tools/testkit';
import { ed25519 } from '@x/curve25519';
import { exportKey, importKey } from '@x/keys';
import { p256, p384, p521 } from '@x/shalg-ecdsa';
import { describe, expect, it } from 'vitest';
import { expectRefusal, summary, workbench } from './support.js';

describeWithProgram('ssh-keygen', 'beside ssh-keygen', () => {
  const { sh, read, write } = workbench();

  it.each(['ed25519', 'ecdsa -b 256', 'ecdsa -b 384', 'ecdsa -b 521'])('its %s keys are read', (type) => {
    sh(`ssh-keygen -t ${type} -N '' -C 'ada@example é' -f key && ssh-keygen -s key -I ada key.pub`);
    const key = importKey(read('key'));
    expect(key.type).toBe('private');
    expect(exportKey(key.publicKey, 'ssh', { comment: 'ada@example é' })).toBe(read('key.pub'));
    for (const source of [read('key.pub'), read('key-cert.pub'), sh('ssh-keygen -e -f key.pub')]) {
      expect(summary(importKey(source))).toEqual(summary(key.publicKey));
    }
  });

  it.each([ed25519, p256, p384, p521])('it signs with ours on $name', (curve) => {
    const size = curve.scalarSize ?? 32;
    // The first has leading zeros, and the second a top bit that would make it negative.
    const secrets = [0, 1].map((start) => new Uint8Array(size).fill(0x81, curve === p521 ? 2 - start : 2 - 2 * start));
    for (const [i, secret] of secrets.entries()) {
      const key = curve.privateKey(secret);
      const comment = 'a'.repeat(1 + 3 * i);
      write('key', exportKey(key, 'ssh', { comment }));
      write('signers', `ada ${exportKey(key.publicKey, 'ssh')}`);
      expect(sh('ssh-keygen -y -f key').toString()).toBe(exportKey(key.publicKey, 'ssh', { comment }));
      write('sig', sh('ssh-keygen -Y sign -n file -f key', 'data'));
      sh('ssh-keygen -Y verify -n file -f signers -I ada -s sig', 'data');
    }
  });

  it('RSA is named, before any passphrase', () => {
    sh('ssh-keygen -t rsa -b 1024 -a 1 -N sesame -f key');
    for (const name of ['key', 'key.pub']) expectRefusal(read(name), 'UNSUPPORTED', 'an RSA key');
  });
});

describe('the line of a public key', () => {
  const { publicKey } = ed25519.generateKey();
  const line = exportKey(publicKey, 'ssh');
  const other = exportKey(ed25519.generateKey().publicKey, 'ssh');

  it.each([
    ['options', `no-pty,command="echo \\"${other.trim()}\\"" ${line}`],
    ['a principal', `ada@example.org namespaces="file,git" ${line}`],
    ['a host', `example.org,192.0.2.1 ${line}`],
    ['comments', `# ${other}\n${line}`],
    ['itself twice', line + line],
    ['only its base64', line.split(' ')[1]],
  ])('is read with %s', (_, text) => expect(summary(importKey(text))).toEqual(summary(publicKey)));

  it('is refused if it is one of several, revoked, mislabelled or cut', () => {
    expectRefusal(line + other, 'INVALID_FORMAT', 'one OpenSSH key');
    expectRefusal(`@revoked * ${line}`, 'INVALID_KEY', '@revoked');
    expectRefusal(line.replace('ssh-ed25519', 'ssh-rsa'), 'INVALID_FORMAT', 'another type');
    expectRefusal(line.slice(0, -5), 'INVALID_FORMAT', 'cut');
  });
});
