import { describeVectors, patternBytes, readVectorJson } from '@x-tools/testkit';
import { encrypt, encryptText, encryptWithPassword } from '@x/memcrypt';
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

  it('takes a key in base64, as raw bytes, or from a variable', () => {
    const files = savedForms(`${KEY.toString('base64')}\n`);
    for (const file of [KEY, ...Object.values(files)]) {
      write('key', file);
      expect(ok('xcrypto decrypt -k key', encrypt(KEY, 'text'))).toBe('text');
    }
    // These raw keys start like UTF-16, and end like a line.
    for (const raw of [Buffer.of(0xff, 0xfe, ...KEY.subarray(2)), Buffer.of(...KEY.subarray(1), 0x0a)]) {
      write('key', raw);
      expect(ok(DECRYPT, encrypt(raw, 'text'))).toBe('text');
    }
    write('key', 'ab'.repeat(16));
    expect(ok(DECRYPT, encrypt(Buffer.alloc(16, 0xab), 'text'))).toBe('text');
    const both = `export A=${KEY.toString('hex')} B=${KEY.toString('base64')}`;
    expect(ok(`${both}; xcrypto encrypt --key-env A | xcrypto decrypt --key-env B`, 'text')).toBe('text');
    fails('xcrypto encrypt --key-env hunter2', 2, /^(?!.*hunter).*name of a variable/);
  });

  it('refuses a file that is no key, without showing it', () => {
    for (const [file, message] of [
      ['', /this one has 0/],
      ['ab'.repeat(24), /this one has 48/],
      ['hunter2', /^(?!.*hunter).*use --passphrase-file/],
      ['correct horse battery staple 123', /use --passphrase-file/],
      [Buffer.from('mot de passe très très secret 1\n', 'latin1'), /use --passphrase-file/],
      [Buffer.from('\ufeffcorrect horse 1', 'utf16le'), /use --passphrase-file/],
      ['# key\nAGE-SECRET-KEY-1QQQ\n', /give it with -i/],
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
    fails('xcrypto decrypt', 1, /logN 21.*add --max-memory 2048/, ciphertext.with(8, 21));
    fails('xcrypto decrypt', 1, /^(?!.*max-memory).*p 17/, ciphertext.with(10, 17));
    fails('xcrypto decrypt --max-memory 0', 1, /add --max-memory 1\n/, ciphertext);
    expect(ok('P=a xcrypto decrypt --passphrase-env P --max-memory 1', ciphertext)).toBe('text');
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

  it.each([0, 1, 2, 300_000])('of %i bytes is cut out of mail, chat or JSON', (length) => {
    const plaintext = patternBytes(length);
    const armor = ok('xcrypto encrypt -k key -a', plaintext);
    for (const pasted of [
      `xcrypto made this for you, Zoë:\n\n${armor}\n-- \nAda\n-----BEGIN PGP SIGNATURE-----\n`,
      `\`\`\`text\n${armor}\`\`\``,
      JSON.stringify({ message: armor.replaceAll('\n', '\r\n') }).replaceAll('/', '\\/'),
      `Ada wrote:\n${armor.replace(/^/gm, '> > ')}`,
    ]) {
      const { status, bytes, stderr } = sh(DECRYPT, pasted);
      expect([status, stderr, same(bytes, plaintext)]).toEqual([0, '', true]);
    }
  });

  it('is an error before a second message of any kind, and gets a warning after part of one', () => {
    const armor = ok('xcrypto encrypt -k key -a', patternBytes(20_000));
    const binary = Buffer.from(encrypt(KEY, patternBytes(2000)));
    for (const parts of [
      [armor, 'and\n', armor],
      [armor, '-----BEGIN AGE ENCRYPTED FILE-----'],
      [armor, binary],
    ]) {
      fails(`${DECRYPT} -o out`, 1, /another message/, Buffer.concat(parts.map((part) => Buffer.from(part))));
    }
    for (const before of [Buffer.from(armor.slice(-90)), binary]) {
      const { status, stderr } = sh(DECRYPT, Buffer.concat([before, Buffer.from(armor)]));
      expect([status, stderr]).toEqual([0, expect.stringMatching(/warning: .*skipped binary data/)]);
    }
  });

  it("may be missing from encryptText's base64, even after a URL query", () => {
    for (const text of ['', 'text', 'long '.repeat(20_000)]) {
      const token = encryptText(KEY, text);
      for (const file of [
        token,
        token.replaceAll('+', ' '),
        token.replace(/.{76}/g, '$&\r\n'),
        savedForms(`${token}\n`)['UTF-16'],
      ]) {
        expect(ok(DECRYPT, file) === text).toBe(true);
      }
    }
  });

  it('may be base64 with a margin, or with spaces for its line ends', () => {
    let plain;
    do plain = encryptText(KEY, '');
    while (plain.includes('+'));
    for (const file of [`    ${plain}\n`, `${plain}    `]) expect(ok(DECRYPT, file)).toBe('');
    // Four spaces keep the length of the first a multiple of four. The second has no padding, and is long.
    for (const text of ['x'.repeat(150), 'x'.repeat(20_003)]) {
      const token = encryptText(KEY, text);
      for (const file of [token.replace(/.{64}/g, '$& '), ` ${token} \r\n`]) {
        expect(ok(DECRYPT, file) === text).toBe(true);
      }
    }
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
    ['is an age file; leave out --key-file', Buffer.from('age-encryption.org/v1\n-> X25519 '.padEnd(200, 'A'))],
    ['gpg', '-----BEGIN PGP MESSAGE-----\n\njA0ECQMC\n'],
    ['gpg', Buffer.from('8c0d04090302'.padEnd(200, 'e1'), 'hex')],
    ['gpg', Buffer.from('85018c03112233445566778801'.padEnd(200, 'e1'), 'hex')],
    ['decode hex', Buffer.from(ciphertext.subarray(0, 300)).toString('hex')],
    ['is text without', 'Here is the file that you asked for and I hope that it opens well this time around\n'],
  ])('says what a file looks like: %s', (name, file) => fails(DECRYPT, 1, new RegExp(name), file));
});
