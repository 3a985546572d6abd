import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { decrypt, encrypt, encryptor, generateIdentity, toRecipient } from '@x/age';
import { bech32 } from '@x/encoding';
import { arbitraryDamage, describeEachEngine, describeWithProgram, errorCode, temporaryFolder } from '@x-tools/testkit';
import fc from 'fast-check';
import { beforeAll, expect, it } from 'vitest';

// From c2sp.org/age.
const IDENTITY = 'AGE-SECRET-KEY-1GFPYYSJZGFPYYSJZGFPYYSJZGFPYYSJZGFPYYSJZGFPYYSJZGFPQ4EGAEX';
const RECIPIENT = 'age1zvkyg2lqzraa2lnjvqej32nkuu0ues2s82hzrye869xeexvn73equnujwj';
const HYBRID = 'AGE-SECRET-KEY-PQ-1XX76JRALNLXDMEW0CRK45QMCCH4X06SE84UN3VPM33W6HWDX0H3SK3ZQFR';

const text = async (promise) => Buffer.from(await promise).toString();

describeEachEngine('the keys of the specification', () => {
  it('give its recipients', () => {
    expect(toRecipient(IDENTITY)).toBe(RECIPIENT);
    expect(toRecipient(HYBRID)).toMatch(/^age1pq1x34nzsvr0rxjsgdn8zgyhfe8j7ceq5r9\w+saeq0d3fzv49zc0k$/);
  });
});

it.each([' # alice ', ' # alice\\n'])('drops no key that follows the comment %j', (comment) => {
  const other = generateIdentity();
  expect(() => encryptor({ recipients: RECIPIENT + comment + toRecipient(other) })).toThrow(/a line of its own/);
  for (const second of [other, HYBRID])
    expect(() => toRecipient(IDENTITY + comment + second)).toThrow(/a line of its own/);
  expect(toRecipient(IDENTITY + comment + RECIPIENT)).toBe(RECIPIENT);
});

it('blames a cut SSH key, and not the file', () => {
  const cut = 'ssh-ed25519 AAAAC3NzaC1lZDI1NTE5AAAAIHsKLqep';
  expect(errorCode(() => encryptor({ recipients: cut }))).toBe('INVALID_KEY');
  const identity = '-----BEGIN OPENSSH PRIVATE KEY-----\nb3BlbnNzaC1rZXktdjEA\n-----END OPENSSH PRIVATE KEY-----';
  expect(errorCode(() => toRecipient(identity))).toBe('INVALID_KEY');
});

it('takes postQuantum only where the file has that protection', async () => {
  await expect(encrypt('a', { recipients: RECIPIENT, postQuantum: true })).rejects.toThrow('age1pq1');
  const file = await encrypt('a', { recipients: toRecipient(HYBRID), postQuantum: true });
  expect(await text(decrypt(file, { identities: HYBRID }))).toBe('a');
});

it('writes no file without a recipient, when a passphrase is given by a getter', () => {
  class Settings {
    get passphrase() {
      return 'sesame';
    }
  }
  expect(() => encryptor(new Settings())).toThrow(/use encryptStream/);
});

it('reads key files as people keep them', async () => {
  const other = generateIdentity();
  const saved = (...lines) => {
    const windows = `\ufeff# created: today\r\n\r\n  ${lines.join(' \r\n')} # mine\r\n`;
    return [lines.join('\n'), windows, Buffer.from(windows), Buffer.from(windows, 'utf16le')];
  };
  for (const recipients of saved(toRecipient(other), RECIPIENT)) {
    const file = await encrypt('text', { recipients });
    for (const identities of [other, ...saved(HYBRID, IDENTITY)])
      expect(await text(decrypt(file, { identities }))).toBe('text');
  }
  expect(toRecipient(saved(other, IDENTITY)[1])).toBe(`${toRecipient(other)}\n${RECIPIENT}`);
});

it.each([
  ['INVALID_KEY', /is an identity/, { recipients: [IDENTITY] }],
  [
    'INVALID_KEY',
    /^recipients\[1\]: line 2: the recipient is damaged/,
    { recipients: [RECIPIENT, `#\n${RECIPIENT.slice(0, -1)}`] },
  ],
  ['INVALID_KEY', /only comments/, { recipients: [RECIPIENT, '# nobody'] }],
  ['INVALID_KEY', /32 bytes/, { recipients: [bech32.encode('age', new Uint8Array(31))] }],
  ['INVALID_KEY', /./, { recipients: [bech32.encode('age', new Uint8Array(32))] }],
  ['UNSUPPORTED', /plugin yubikey/, { recipients: [bech32.encode('age1yubikey', new Uint8Array(33))] }],
  ['LIMIT_EXCEEDED', /1 MiB/, { recipients: ['#'.repeat(2 ** 20 + 1)] }],
  [
    'LIMIT_EXCEEDED',
    /1024 recipients/,
    { recipients: Array.from({ length: 1025 }, (_, i) => bech32.encode('age', `${i}`.padEnd(32))) },
  ],
  ['INVALID_KEY', /is a recipient/, { identities: [RECIPIENT] }],
  ['INVALID_KEY', /identity is damaged/, { identities: [IDENTITY.replace('GFP', 'GFQ')] }],
  ['INVALID_KEY', /itself encrypted/, { identities: ['-----BEGIN AGE ENCRYPTED FILE-----\n'] }],
  ['UNSUPPORTED', /plugin yubikey/, { identities: ['AGE-PLUGIN-YUBIKEY-1QQQQ'] }],
  ['INVALID_ARGUMENT', /received undefined/, { identities: [undefined] }],
])('refuses a key with %s %s, and shows no secret', async (code, message, options) => {
  const error = await (options.recipients ? encrypt : decrypt)('', options).catch((thrown) => thrown);
  expect(error).toMatchObject({ code, message: expect.stringMatching(message) });
  expect(error.message).not.toMatch(/GFPYY/i);
});

it('throws only CryptoError on damaged key files', () => {
  fc.assert(
    fc.property(
      arbitraryDamage(Buffer.from(`# key\n${IDENTITY}\n`)),
      arbitraryDamage(Buffer.from(RECIPIENT)),
      (identity, recipients) => {
        let recipient = RECIPIENT;
        errorCode(() => (recipient = toRecipient(identity)));
        errorCode(() => encryptor({ recipients }));
        expect(recipient).toBe(RECIPIENT);
      },
    ),
    { numRuns: 300 },
  );
});

describeWithProgram('age', 'with age itself', () => {
  const folder = temporaryFolder();
  const run = (line, input) => execFileSync('sh', ['-c', line], { cwd: folder, input, stdio: 'pipe' });
  const read = (name) => readFileSync(join(folder, name), 'utf8');

  beforeAll(() => {
    run(`age-keygen -o native; age-keygen -y native > native.pub
      ssh-keygen -q -t ed25519 -N '' -f ssh; ssh-keygen -q -t ed25519 -N secret -a 1 -f locked; ssh-keygen -q -t rsa -b 2048 -N '' -f rsa`);
  });

  describeEachEngine('files', () => {
    it.each(['native', 'ssh'])('go both ways for the key %s', async (name) => {
      expect(read(`${name}.pub`).startsWith(toRecipient(read(name)))).toBe(true);
      for (const armor of [false, true]) {
        const ours = await encrypt('text', { recipients: [read('locked.pub'), read(`${name}.pub`)], armor });
        expect(run(`age -d -i ${name}`, ours).toString()).toBe('text');
        const theirs = run(`age ${armor ? '-a' : ''} -R locked.pub -R rsa.pub -R ${name}.pub`, 'text');
        expect(await text(decrypt(theirs, { identities: [read(name)] }))).toBe('text');
      }
    });
  });

  it('takes a new identity', () => {
    const identity = generateIdentity();
    writeFileSync(join(folder, 'ours'), identity);
    expect(run('age-keygen -y ours').toString()).toBe(`${toRecipient(identity)}\n`);
  });

  it('passes over no key that shares a line or a file with an SSH key', () => {
    for (const second of [read('locked.pub'), RECIPIENT]) {
      for (const gap of ['', ' ']) {
        expect(() => encryptor({ recipients: read('ssh.pub').trim() + gap + second })).toThrow(/a line of its own/);
      }
    }
    for (const second of ['locked', 'native']) {
      expect(() => toRecipient(read('ssh') + read(second))).toThrow(/a file of its own/);
    }
  });

  it('names the SSH keys that it cannot use', () => {
    const refusal = (message) =>
      expect.objectContaining({ code: 'UNSUPPORTED', message: expect.stringMatching(message) });
    expect(() => encryptor({ recipients: [read('ssh.pub') + read('rsa.pub')] })).toThrow(
      refusal(/line 2: .*(ssh-rsa|RSA)/),
    );
    expect(() => toRecipient(read('rsa'))).toThrow(refusal(/ssh-rsa|RSA/));
    const olderRsa = run('cp rsa older; ssh-keygen -q -p -m PEM -N "" -f older > /dev/null; cat older');
    expect(() => toRecipient(olderRsa)).toThrow(refusal(/RSA/));
    expect(() => toRecipient(read('locked'))).toThrow(refusal(/unlockKey/));
  });
});
