import { describeVectors, describeWithProgram, patternBytes, readVectorJson } from '@x-tools/testkit';
import { encrypt, encryptWithPassword } from '@x/memcrypt';
import { beforeEach, describe, expect, it } from 'vitest';
import { flipBit, referenceEncrypt, referencePasswordEncrypt, same } from '../../memcrypt/test/reference.js';
import { KEY, sandbox, savedForms } from './harness.js';

const { ok, fails, sh, write, read, mode, start } = sandbox();
const DECRYPT = 'xcrypto decrypt --key-file key';
const cheaply = (passphrase, text) => encryptWithPassword(passphrase, text, { logN: 4 });

beforeEach(() => write('key', `${KEY.toString('hex')}\n`));

describe('with a key file', () => {
  it('keygen writes a fresh private key', () => {
    ok('umask 0; xcrypto keygen -o new');
    expect([read('new').toString(), mode('new')]).toEqual([expect.stringMatching(/^[0-9a-f]{64}\n$/), 0o600]);
    expect(ok('xcrypto keygen')).not.toBe(read('new').toString());
    fails('xcrypto keygen -o new', 2, /new: already exists; add --force/);
  });

  it.each([0, 16_384, 5_000_001])('writes a bare Cobblestone message of %i bytes, and reads it', (length) => {
    const plaintext = patternBytes(length);
    write('plain', plaintext);
    ok(`xcrypto encrypt --key-file key -o sealed plain && ${DECRYPT} -o opened sealed`);
    const piped = sh('xcrypto encrypt --key-file key', plaintext).bytes;
    for (const ciphertext of [read('sealed'), piped]) {
      expect(same(ciphertext, referenceEncrypt(KEY, ciphertext.subarray(0, 24), plaintext))).toBe(true);
    }
    expect([same(read('opened'), plaintext), same(sh(DECRYPT, piped).bytes, plaintext)]).toEqual([true, true]);
  });

  describeVectors('cobblestone.json', () => {
    it('opens the messages that have no context', () => {
      const cases = readVectorJson('standards/cobblestone.json').cases.filter(({ context }) => context === '');
      expect(cases.length).toBeGreaterThan(1);
      for (const { key, ciphertext, plaintextLength } of cases) {
        write('key', key);
        const { status, bytes } = sh(DECRYPT, Buffer.from(ciphertext, 'base64'));
        expect([status, same(bytes, patternBytes(plaintextLength))]).toEqual([0, true]);
      }
    });
  });

  it('reads the key however it was saved', () => {
    for (const [form, file] of Object.entries(savedForms(`0x${KEY.toString('hex').toUpperCase()}\n`))) {
      write('key', file);
      expect(ok(DECRYPT, encrypt(KEY, 'text')), form).toBe('text');
    }
  });

  it('refuses a file that is no key, without showing it', () => {
    for (const [file, message] of [
      ['', /this one has 0/],
      ['ab'.repeat(24), /this one has 48/],
      ['hunter2', /^(?!.*hunter).*use --passphrase-file/],
      ['-----BEGIN PRIVATE KEY-----', /this is PEM/],
      [Buffer.alloc(2 ** 20 + 1), /limit of 1 MiB/],
    ]) {
      write('key', file);
      fails('xcrypto encrypt --key-file key', 2, message);
    }
    fails('xcrypto encrypt --key-file /dev/zero', 2, /limit of 1 MiB/);
  });

  it('refuses to take the key and the data from one stream', () => {
    fails('cat key | xcrypto encrypt --key-file /dev/stdin', 2, /cannot be read twice/);
    fails('xcrypto encrypt --key-file - < key', 2, /cannot be read twice/);
    expect(ok(`echo a > a; cat key | xcrypto encrypt --key-file - a | ${DECRYPT}`)).toBe('a\n');
  });
});

describe('with a passphrase', () => {
  it('writes the password format at the default cost', () => {
    const { bytes, stderr } = sh('PHRASE="cafe\u0301 au lait " xcrypto encrypt --passphrase-env PHRASE', 'text');
    expect([...bytes.subarray(8, 11)]).toEqual([17, 8, 1]);
    expect(same(bytes, referencePasswordEncrypt('café au lait ', bytes, Buffer.from('text')))).toBe(true);
    expect(stderr).toMatch(/warning: the passphrase begins or ends with white space/);
  });

  it('reads the passphrase however it was saved, and keeps its spaces', async () => {
    const ciphertext = await cheaply('пароль é 🔑', 'text');
    for (const [form, file] of Object.entries(savedForms('пароль é 🔑\n'))) {
      write('phrase', file);
      expect(ok('xcrypto decrypt --passphrase-file phrase', ciphertext), form).toBe('text');
    }
    write('phrase', 'пароль é 🔑 \n');
    fails('xcrypto decrypt --passphrase-file phrase', 1, /wrong passphrase; it begins or ends with white/, ciphertext);
  });

  it('refuses a passphrase that could be misread', () => {
    for (const [file, message] of [
      ['\n', /is empty/],
      ['# backup\nsecret\n', /must be one line; there are 2/],
      [Buffer.from('café\n', 'latin1'), /not valid UTF-8/],
      ['secret\x1a', /control character/],
      ['secret!\0\n\0', /zero byte/],
    ]) {
      write('phrase', file);
      fails('xcrypto encrypt --passphrase-file phrase', 2, message);
    }
    fails(String.raw`PHRASE=$'caf\xe9' xcrypto encrypt --passphrase-env PHRASE`, 2, /must be in UTF-8/);
    fails('xcrypto encrypt --passphrase-env hunter2', 2, /^(?!.*hunter).*name of a variable/);
    fails('xcrypto encrypt', 2, /no terminal to prompt on; use --key-file/);
  });

  it('refuses a header that asks for too much memory', async () => {
    const ciphertext = await cheaply('a', 'text');
    ciphertext[8] = 30;
    fails('P=a xcrypto decrypt --passphrase-env P', 1, /logN 30.*--max-memory/, ciphertext);
  });
});

describe('armor', () => {
  it('is PEM in 64 columns, and is found however it was saved', () => {
    const plaintext = patternBytes(50_000);
    const armor = ok('xcrypto encrypt --key-file key --armor', plaintext);
    const [, body] = /^-----BEGIN XCRYPTO MESSAGE-----\n((?:\S{64}\n)*\S{1,64}\n)-----END XCRYPTO MESSAGE-----\n$/.exec(
      armor,
    );
    const ciphertext = Buffer.from(body, 'base64');
    expect(same(ciphertext, referenceEncrypt(KEY, ciphertext.subarray(0, 24), plaintext))).toBe(true);
    for (const [form, file] of Object.entries(savedForms(`Here it is:\n\n${armor}`))) {
      const { status, bytes } = sh(DECRYPT, file);
      expect([status, same(bytes, plaintext)], form).toEqual([0, true]);
    }
    fails(`${DECRYPT} -o out`, 1, /cut short/, armor.slice(0, -10));
  });

  it('holds a passphrase message too', async () => {
    const body = Buffer.from(await cheaply('a', 'text')).toString('base64');
    const armor = `-----BEGIN XCRYPTO MESSAGE-----\n${body}\n-----END XCRYPTO MESSAGE-----`;
    expect(ok('P=a xcrypto decrypt --armor --passphrase-env P', armor)).toBe('text');
    fails(DECRYPT, 1, /encrypted with a passphrase/, armor);
  });
});

describe('a failed decryption', () => {
  const ciphertext = encrypt(KEY, patternBytes(1_000_000));

  it('tells a wrong key from damage', () => {
    fails(DECRYPT, 1, /wrong key/, referenceEncrypt(flipBit(KEY, 0), Buffer.alloc(24, 1), Buffer.from('text')));
    fails(DECRYPT, 1, /is damaged/, flipBit(ciphertext, 60));
    fails(DECRYPT, 1, /is empty/);
    fails(DECRYPT, 1, /is damaged/, Buffer.alloc(30, 1));
    fails('xcrypto decrypt', 1, /use --key-file/, Buffer.alloc(100, 1));
  });

  it('writes nothing from the damaged chunk on', () => {
    const { status, bytes } = sh(DECRYPT, flipBit(ciphertext, 56 + 50 * 16_400));
    expect([status, bytes.length <= 50 * 16_384, same(bytes, patternBytes(bytes.length))]).toEqual([1, true, true]);
  });

  it('does not wait for the end of its input', async () => {
    for (const secret of [['--key-file', 'key'], []]) {
      const { child, done } = start('decrypt', ...secret);
      child.stdin.write(Buffer.alloc(20_000, 1));
      expect((await done).status).toBe(1);
    }
  });

  it("names PowerShell's redirection", async () => {
    const mangle = (bytes) => Buffer.from(`\ufeff${new TextDecoder('ibm866').decode(bytes)}\r\n`, 'utf16le');
    fails(DECRYPT, 1, /UTF-16: PowerShell's >/, mangle(ciphertext.subarray(0, 5000)));
    fails('xcrypto decrypt', 1, /UTF-16: PowerShell's >/, mangle(await cheaply('a', 'text')));
  });

  it.each([
    ['age', Buffer.from('age-encryption.org/v1\n-> X25519 '.padEnd(200, 'A'))],
    ['age', '-----BEGIN AGE ENCRYPTED FILE-----\nYWdl\n'],
    ['gpg', '-----BEGIN PGP MESSAGE-----\n\njA0ECQMC\n'],
    ['gpg', Buffer.from('8c0d04090302'.padEnd(200, 'e1'), 'hex')],
    ['gpg', Buffer.from('85018c03112233445566778801'.padEnd(200, 'e1'), 'hex')],
    ['base64', Buffer.from(ciphertext.subarray(0, 300)).toString('base64')],
  ])('says that a file looks like that of %s', (name, file) => fails(DECRYPT, 1, new RegExp(name), file));

  describeWithProgram('openssl', 'openssl enc', () => {
    it.each(['', '-a'])('is recognised %s', (option) => {
      fails(`openssl enc -aes-256-cbc -pbkdf2 -k a ${option} | xcrypto decrypt`, 1, /from openssl enc/, 'text');
    });
  });
});
