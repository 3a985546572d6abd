import { createHash, createHmac } from 'node:crypto';
import { truncateSync } from 'node:fs';
import { crc32, deflateSync } from 'node:zlib';
import { blake2b } from '@noble/hashes/blake2.js';
import { blake3 } from '@noble/hashes/blake3.js';
import { keccak_256 } from '@noble/hashes/sha3.js';
import { shr224 } from '@x/shkey';
import { describeWithProgram, patternBytes, toHex } from '@x-tools/testkit';
import { describe, expect, it } from 'vitest';
import { KEY, sandbox, savedForms } from './harness.js';

const { ok, fails, sh, write, path } = sandbox();
const digestOf = (data, algorithm = 'sha256') => createHash(algorithm).update(data).digest('hex');
const hmacOf = (key, data) => createHmac('sha256', key).update(data).digest('hex');

describe('hash', () => {
  it('has every algorithm, and check reads the tag of each', () => {
    const data = Buffer.from(patternBytes(150_000));
    write('data', data);
    const sha2 = ['sha224', 'sha256', 'sha384', 'sha512', 'sha512-224', 'sha512-256'];
    const others = ['sha3-224', 'sha3-256', 'sha3-384', 'sha3-512', 'md5', 'sha1', 'ripemd160'];
    const shake = (name, outputLength) => createHash(name, { outputLength }).update(data).digest('hex');
    const expected = {
      ...Object.fromEntries([...sha2, ...others].map((name) => [name, digestOf(data, name)])),
      keccak256: toHex(keccak_256(data)),
      shake128: shake('shake128', 32),
      shake256: shake('shake256', 64),
      'shake256-800': shake('shake256', 100),
      blake2b: digestOf(data, 'blake2b512'),
      'blake2b-256': toHex(blake2b(data, { dkLen: 32 })),
      blake2s: digestOf(data, 'blake2s256'),
      blake3: toHex(blake3(data)),
      shr224: toHex(shr224(data)),
      crc32: crc32(data).toString(16).padStart(8, '0'),
      adler32: deflateSync(data).subarray(-4).toString('hex'),
    };
    const names = Object.keys(expected);
    const list = ok(`for a in ${names.join(' ')}; do xcrypto hash --tag -a $a data; done`);
    expect(list.match(/(?<= = )\w+/g)).toEqual(Object.values(expected));
    expect(sh('xcrypto check --strict', list)).toMatchObject({ status: 0, stdout: 'data: OK\n'.repeat(names.length) });
  });

  it('writes base64 and integrity values', () => {
    const base64 = createHash('sha384').update('abc').digest('base64');
    expect(ok('xcrypto hash -a sha384 --format sri', 'abc')).toBe(`sha384-${base64}  -\n`);
    expect(ok('xcrypto hash -a sha384 --format base64 --tag', 'abc')).toBe(`SHA384 (-) = ${base64}\n`);
    fails('xcrypto hash -a md5 --format sri', 2, /for md5 use --format base64/);
  });

  it('refuses options that would be dropped', () => {
    fails('xcrypto hash --quiet', 2, /add -c/);
    fails('xcrypto hash -c -r', 2, /cannot be used with/);
  });

  it('walks folders in the order of their bytes, and follows only links to files', () => {
    ok(String.raw`mkdir -p t/a t/empty t/$'\xe9'; cd t; mkfifo pipe; ln -s a link; ln -s a.b same
      for name in a/z a.b a0 B é 😀 ～ $'\xe9/\xff' $'new\nline'; do echo "$name" > "$name"; done`);
    const expected = sh('find t -xtype f -print0 | LC_ALL=C sort -z | xargs -0 sha256sum');
    expect(sh('xcrypto hash -r t/')).toMatchObject({ status: 0, bytes: expected.bytes, stderr: '' });
    expect(ok('xcrypto hash -r t/link')).toContain('t/link/z');
    expect(sh('cd t; xcrypto hash -r . > SUMS && xcrypto check -q SUMS')).toMatchObject({
      status: 0,
      stderr: 'xcrypto: note: ./SUMS: left out, because the list is being written to it\n',
    });
    fails('ln -s nowhere t/empty/broken; xcrypto hash -r t/empty', 2, /broken: No such file/);
  });

  it('expands wildcards on Windows alone', () => {
    write('windows.cjs', "Object.defineProperty(process, 'platform', { value: 'win32' });");
    ok('mkdir d; touch a.iso B.ISO c.txt d/e.iso');
    const line = "NODE_OPTIONS='-r ./windows.cjs' xcrypto hash '*.iso' '?/*' | cut -c 67-";
    expect(ok(line)).toBe('B.ISO\na.iso\nd/e.iso\n');
    fails("NODE_OPTIONS='-r ./windows.cjs' xcrypto hash '*.zip'", 2, /\*\.zip: No such file/);
    fails("xcrypto hash '*.iso'", 2, /No such file/);
  });

  it('reads standard input, whether a pipe or a file, and a named pipe', () => {
    write('data', 'abc');
    expect(ok('xcrypto hash -a SHA-512/256', 'abc')).toBe(`${digestOf('abc', 'sha512-256')}  -\n`);
    expect(ok('xcrypto hash - data < data')).toBe(`${digestOf('abc')}  -\n${digestOf('abc')}  data\n`);
    expect(ok('xcrypto hash <(cat data)')).toContain(digestOf('abc'));
  });

  it('goes on past a file that it cannot read', () => {
    write('data', '');
    expect(sh('mkdir folder; xcrypto hash missing folder data')).toMatchObject({
      status: 2,
      stdout: `${digestOf('')}  data\n`,
      stderr: 'xcrypto: missing: No such file or directory\nxcrypto: folder: Is a directory\n',
    });
    fails('xcrypto hash -a md4 data', 2, /-a must be one of sha256, .*'md4'/);
  });

  it('keeps the order of files, and of errors, when threads share the work', () => {
    const sizes = [80, 70, 1].map((mebibytes) => mebibytes * 2 ** 20);
    for (const [i, size] of sizes.entries()) {
      write(`large${i}`, String(i));
      truncateSync(path(`large${i}`), size);
    }
    for (let i = 0; i < 300; i++) write(`small${i}`, String(i));
    const files = 'large0 missing small1* large1 small2* large2';
    const expected = sh(`sha256sum ${files} 2>&1`).stdout.replace('sha256sum', 'xcrypto');
    expect(sh(`xcrypto hash ${files} 2>&1`)).toMatchObject({ status: 2, stdout: expected });
  });
});

describeWithProgram('sha256sum', 'beside sha256sum', () => {
  const makeFiles = String.raw`for name in 'two words' é 'back\slash' $'new\nline' $'latin\xe9' $'\e[2J' ' space ' '*star' 'a) = b'
    do echo "$name" > "x$name"; echo "$name" > "$name"; done`;
  const both = (theirs, ours) => {
    const [expected, actual] = [theirs, ours].map((line) => sh(line));
    expect(actual.bytes.toString('latin1')).toBe(expected.bytes.toString('latin1'));
    expect([actual.status, actual.stderr]).toEqual([
      expected.status,
      expected.stderr.replaceAll('sha256sum', 'xcrypto'),
    ]);
  };

  it.each(['', '--tag'])('writes and reads awkward names alike %s', (tag) => {
    ok(makeFiles);
    both(`sha256sum ${tag} *`, `xcrypto hash ${tag} *`);
    ok(`sha256sum ${tag} * > .list`);
    both('sha256sum -c .list', 'xcrypto check .list');
  });

  it.each(['-b', '-b -t', '-z', '--tag -z'])('takes %s', (flags) => {
    ok(makeFiles);
    both(`sha256sum ${flags} x*`, `xcrypto hash ${flags} x*`);
  });

  it('gives the same verdicts, warnings and status', () => {
    ok('echo a > good; echo b > changed; echo c > gone; sha256sum * > list; echo junk >> list; rm gone');
    both('sha256sum -c --ignore-missing list', 'xcrypto check --ignore-missing list');
    both('sha256sum -c --ignore-missing --strict list', 'xcrypto check --ignore-missing --strict list');
    both('sha256sum -c -w --ignore-missing list', 'xcrypto hash -c -w --ignore-missing list');
    ok('echo d > changed');
    both('sha256sum -c --status list', 'xcrypto check --status list');
    both('sha256sum -c list', 'xcrypto check list');
    both('sha256sum -c --quiet list list', 'xcrypto check -q list list');
    ok('rm good changed');
    both('sha256sum -c --ignore-missing list', 'xcrypto check --ignore-missing list');
  });
});

describe('check', () => {
  const digest = digestOf('abc');

  it('reads a list however it was typed and saved', () => {
    write('café 1', 'abc');
    const lines = [
      `${digest}  café 1`,
      `${digest.toUpperCase()} *café 1`,
      `${digest} café 1`,
      `  ${digest}\tcafe\u0301 1  `,
      `SHA256 (café 1) = ${digest}`,
      `SHA2-512(café 1)= ${digestOf('abc', 'sha512')}`,
    ];
    for (const [form, list] of Object.entries(savedForms(`# a comment\n\n${lines.join('\n')}\n`))) {
      expect(ok('xcrypto check', list), form).toBe('café 1: OK\n'.repeat(lines.length));
    }
    expect(ok('xcrypto check', Buffer.from(lines[0], 'latin1'))).toBe('café 1: OK\n');
  });

  it('fails a list with no usable line, and says what might help', () => {
    fails('xcrypto check', 1, /standard input: no properly formatted checksum lines found\n/, '# nothing\n');
    fails('xcrypto check -a sha256', 1, /try -a sha512/, `${digestOf('', 'sha512')}  a\n`);
    fails('xcrypto check', 1, /MD4 is not supported/, `MD4 (a) = ${digestOf('', 'md5')}\n`);
    fails('xcrypto check missing', 2, /missing: No such file/);
    write('abc', 'abc');
    write('good', `${digestOf('abc')}  abc\n`);
    write('bad', `${digestOf('')}  abc\n`);
    expect(sh('xcrypto check missing good bad')).toMatchObject({ status: 2, stdout: 'abc: OK\nabc: FAILED\n' });
    write('dash', `${digestOf('')}  -\n`);
    expect(ok('xcrypto check dash')).toBe('-: OK\n');
    fails('xcrypto check < dash', 2, /cannot be read twice/);
    fails('echo key | xcrypto check --hmac-key-file - dash', 2, /cannot be read twice/);
    fails('truncate -s 1G image.iso; xcrypto check image.iso', 1, /the file to check, run xcrypto check DIGEST FILE/);
  });
});

describe('--hmac-key-file', () => {
  const tagUnder = (file, options = '') => {
    write('key', file);
    return ok(`xcrypto hash --hmac-key-file key ${options}`, 'abc').slice(0, 64);
  };

  it('takes a text key without what editors add', () => {
    for (const [form, file] of Object.entries(savedForms('sécret key\n'))) {
      expect(tagUnder(file), form).toBe(hmacOf('sécret key', 'abc'));
    }
    expect(tagUnder('\nfirst\r\nsecond\n  \n')).toBe(hmacOf('first\nsecond', 'abc'));
  });

  it.each([
    ['outer spaces', 'secret \n', 'secret ', 'text'],
    ['a legacy code page', Buffer.from('sécret\n', 'latin1'), Buffer.from('sécret\n', 'latin1'), 'raw'],
  ])('warns of %s until the format is stated', (_, file, key, format) => {
    expect(tagUnder(file, `--hmac-key-format ${format}`)).toBe(hmacOf(key, 'abc'));
    const { stdout, stderr } = sh('xcrypto hash --hmac-key-file key', 'abc');
    expect([stdout.slice(0, 64), stderr]).toEqual([hmacOf(key, 'abc'), expect.stringContaining('warning: key: ')]);
  });

  it('takes a binary key whole, even one that begins or ends as text does', () => {
    const likeUtf16 = Buffer.from('0a004f5152535455565758596061', 'hex');
    for (const key of [
      Buffer.concat([Buffer.from('\ufeff'), KEY, Buffer.from('\r\n')]),
      Buffer.alloc(20, 11),
      likeUtf16,
    ]) {
      expect(tagUnder(key)).toBe(hmacOf(key, 'abc'));
    }
  });

  it('asks when a key could be either, and does as it is told', () => {
    const file = Buffer.from('\ufeff秘密の鍵', 'utf16le');
    expect(tagUnder(file, '--hmac-key-format raw')).toBe(hmacOf(file, 'abc'));
    expect(tagUnder(file, '--hmac-key-format text')).toBe(hmacOf('秘密の鍵', 'abc'));
    fails('xcrypto hash --hmac-key-file key', 2, /--hmac-key-format/);
    expect(tagUnder(`${KEY.toString('hex')}\n`, '--hmac-key-format hex')).toBe(hmacOf(KEY, 'abc'));
    fails('echo > key; xcrypto hash --hmac-key-file key', 2, /key: the HMAC key is empty/);
  });

  it('lets check verify HMACs, and no line that needs no key', () => {
    write('key', 'secret');
    write('data', 'abc');
    const list = ok('xcrypto hash --tag --hmac-key-file key data');
    expect(list).toBe(`HMAC-SHA256 (data) = ${hmacOf('secret', 'abc')}\n`);
    expect(ok('xcrypto check --hmac-key-file key', list)).toBe('data: OK\n');
    fails('xcrypto check', 1, /checked with --hmac-key-file/, list);
    fails('xcrypto hash --tag data | xcrypto check --hmac-key-file key', 1, /checked without/);
    fails('xcrypto hash -a crc32 --hmac-key-file key data', 2, /-a must be one of/);
  });
});
