import { createHash } from 'node:crypto';
import { beforeEach, describe, expect, it } from 'vitest';
import { sandbox, savedForms } from './harness.js';

const { ok, fails, sh, write } = sandbox();
const digestOf = (algorithm, encoding = 'hex') => createHash(algorithm).update('abc').digest(encoding);
const H = digestOf('sha256');
const BASE64 = digestOf('sha256', 'base64');
/** From `b3sum` and `b2sum -l 256`. */
const BLAKE3 = '6437b3ac38465133ffb63b75273a8db548c558465d79db03fd359c6cd5bd9d85';
const BLAKE2B_256 = 'bddd813c634239723171ef3fee98579b94964e3bb1cb3e427262c8c068d52319';

const table = (digest, path) => `
Algorithm       Hash                                                                   Path
---------       ----                                                                   ----
SHA256          ${digest.toUpperCase()}       ${path}

`;
const clearSigned = (text) => `-----BEGIN PGP SIGNED MESSAGE-----
Hash: SHA256

${text}
-----BEGIN PGP SIGNATURE-----
Version: GnuPG v2

${digestOf('sha384', 'base64')}
iQEcBA==
=njUN
-----END PGP SIGNATURE-----
`;

/** Lists of `f`, by what they are called. */
const LISTS = {
  'f.sha256': H,
  'f.sha512sum': `${digestOf('sha512').toUpperCase()}  `,
  'f.sha256.txt': `SHA256: ${H}`,
  'f.b3': BLAKE3,
  'f.checksum': `sha256-${BASE64}`,
  'name-first': `f ${H}`,
  'name-and-colon': `f:\t${digestOf('sha384')}`,
  certutil: `SHA256 hash of f:\n${H}\nCertUtil: -hashfile command completed successfully.`,
  'old-certutil': `SHA256 hash of file f:\n${H.match(/../g).join(' ')}\nCertUtil: -hashfile command completed successfully.`,
  powershell: table(H, 'f'),
  'powershell-list': `\nAlgorithm : SHA256\nHash      : ${H.toUpperCase()}\nPath      : f\n`,
  'powershell-csv': `#TYPE Microsoft.Powershell.Utility.FileHash\n"Algorithm","Hash","Path"\n"SHA256","${H.toUpperCase()}","f"`,
  'powershell-semicolons': `"Algorithm";"Hash";"Path"\n"SHA256";"${H.toUpperCase()}";"f"`,
  'powershell-wrapped': `Algorithm : SHA512\nHash      : ${digestOf('sha512')
    .toUpperCase()
    .replace(/.{107}/, '$&\n            ')}\nPath      : f`,
  'f.crc32': '352441c2',
  'crc-base64': 'CRC32 (f) = NSRBwg==',
  'bsd-base64': `SHA256 (f) = ${BASE64}`,
  base64: `${BASE64}  f`,
  sri: `sha256-${BASE64}  f`,
  sha512sum: `${digestOf('sha512')}  f`,
  b2sum: `BLAKE2b-256 (f) = ${BLAKE2B_256}`,
  openssl: `SHA3-256(f)= ${digestOf('sha3-256')}`,
};

beforeEach(() => write('f', 'abc'));

describe('lists as projects publish them', () => {
  const names = Object.keys(LISTS).join(' ');
  const verdicts = (verdict) => `f: ${verdict}\n`.repeat(Object.keys(LISTS).length);

  it.each(Object.keys(savedForms('\n')))('pass, and fail once the file changes, when saved with %s', (form) => {
    for (const [name, text] of Object.entries(LISTS)) write(name, savedForms(`${text}\n`)[form]);
    expect(ok(`xcrypto check --strict ${names}`)).toBe(verdicts('OK'));
    write('f', 'abd');
    expect(sh(`xcrypto check ${names}`)).toMatchObject({ status: 1, stdout: verdicts('FAILED') });
  });

  it('warns of a weak hash, unless it was asked for', () => {
    const list = `${digestOf('md5')}  f\n`;
    expect(sh('xcrypto check', list)).toMatchObject({
      status: 0,
      stdout: 'f: OK\n',
      stderr: expect.stringMatching(/^xcrypto: warning: MD5/),
    });
    expect(sh('xcrypto check', `${digestOf('sha1')} f`).stderr).toContain('SHA1 is weak');
    expect(ok('xcrypto check -a md5', list)).toBe('f: OK\n');
  });

  it('reads a clear-signed list, and says what the signature does not show', () => {
    const note = 'xcrypto: note: standard input: its PGP signature was not checked; gpg --verify does that\n';
    expect(sh('xcrypto check --strict', clearSigned(`- ${H}  f`))).toMatchObject({
      status: 0,
      stdout: 'f: OK\n',
      stderr: note,
    });
    expect(sh('xcrypto check', `${clearSigned(`${H}  f`)}${H}  f\n`).stderr).toContain(
      '1 of its checksums lie outside',
    );
  });

  it('finds a file beside the list, or by the end of a path from another machine', () => {
    write('list', table(H, 'C:\\Users\\ada\\f'));
    expect(sh('xcrypto check list')).toMatchObject({
      status: 0,
      stdout: 'f: OK\n',
      stderr: expect.stringContaining('note: read f, as there is no C:'),
    });
    ok(`mkdir d; mv f list d; echo '${H}  f' > d/SUMS; echo ${H} > d/f.sha256`);
    for (const list of ['d/SUMS', 'd/list', '--ignore-missing d/SUMS']) {
      const { status, stdout, stderr } = sh(`xcrypto check ${list}`);
      expect([status, stdout, stderr]).toEqual([
        0,
        'f: OK\n',
        expect.stringContaining('note: read d/f, beside the list'),
      ]);
    }
    expect(ok('xcrypto check d/f.sha256')).toBe('d/f: OK\n');
    expect(ok(`printf abc > g; echo '${H}  g' >> d/SUMS; xcrypto check --ignore-missing d/SUMS`)).toBe('g: OK\n');
    expect(sh('echo > f; xcrypto check d/SUMS')).toMatchObject({ status: 1, stdout: 'f: FAILED\ng: OK\n' });
  });

  it('does not take the prose around a list for checksums', () => {
    const commit = digestOf('sha1');
    const { status, stdout, stderr } = sh('xcrypto check', `commit ${commit}\n${commit} Fix it\n${H}  f\n${H}\n`);
    expect([status, stdout, stderr]).toEqual([0, 'f: OK\n', 'xcrypto: WARNING: 3 lines are improperly formatted\n']);
    expect(ok('xcrypto check', `${digestOf('sha512')} f\n${digestOf('sha512')}  f\n`)).toBe('f: OK\nf: OK\n');
  });

  it('gives a message where a list could mean two things, or says too little', () => {
    fails('xcrypto check', 1, /either word of a line could be the digest/, `${digestOf('md5')} ${H}\n`);
    fails('xcrypto check', 1, /no name; run xcrypto check DIGEST FILE/, H);
    fails(`printf '%s\\n' ${H} ${H} > f.sha256; xcrypto check f.sha256`, 1, /no name beside it/);
    fails('xcrypto check', 1, /PowerShell cut its table off/, table(H, 'C:\\Users\\ad...'));
    expect(sh(`echo '${BLAKE3}  f' > B3SUMS; xcrypto check B3SUMS`).stderr).toMatch(/-a names another hash.*blake3/);
    expect(ok('xcrypto check -a blake3 B3SUMS')).toBe('f: OK\n');
  });

  it('gives what sha256sum gives for a list that has other lengths beside SHA-256', () => {
    const others = [`${digestOf('blake2b512')}  f\n`, `${digestOf('md5')}  f\n`];
    for (const list of [
      `${H}  f\n${others.join('')}`,
      others.join(`${H}  f\n`),
      `${others.join('')}SHA256 (f) = ${H}\n`,
    ]) {
      const { stdout, stderr } = sh('sha256sum -c', list);
      expect(sh('xcrypto check', list)).toMatchObject({
        status: 0,
        stdout,
        stderr: stderr.replace('sha256sum', 'xcrypto'),
      });
    }
    expect(sh('xcrypto check -w', `${H}  f\n${others[1]}`).stderr).toContain('try -a md5');
    expect(sh('xcrypto check', `${digestOf('sha512')}  f\n${others[1]}`).stdout).toBe('f: OK\nf: OK\n');
  });

  it('reads every line of its own base64, whatever the names and the case of the digits', () => {
    expect(ok(`cp f ${H}; xcrypto hash --format base64 f ${H} > list; xcrypto check list`)).toBe(`f: OK\n${H}: OK\n`);
    const list = `${digestOf('md5', 'base64')}  f\n${'A'.repeat(22)}==  f\n`;
    expect(sh('xcrypto check -a md5', list)).toMatchObject({ status: 1, stdout: 'f: OK\nf: FAILED\n' });
  });

  it.each([
    ['PowerShell cut its table off', `${table(H, 'f')}SHA256 ${H.toUpperCase()} C:\\a-long-na...\n`],
    [': 3: a record starts here', `SHA256 hash of f:\n${H}\nSHA256 hash of g:\n`],
    [': 1: a record starts here', `SHA256 hash of g:\nSHA256 hash of f:\n${H}\n`],
    [': 1: a record starts here', `Algorithm : SHA256\nHash : ${H.toUpperCase()}\n${LISTS['powershell-list']}`],
    ['either word', `f ${H}\n${digestOf('md5')} ${H}\n`],
  ])('fails a list that has lost an entry, and says "%s"', (reason, list) => {
    expect(sh('xcrypto check', list)).toMatchObject({
      status: 1,
      stdout: 'f: OK\n',
      stderr: expect.stringContaining(reason),
    });
  });

  it('takes what only looks like a lost entry for prose beside usual lines', () => {
    const list = `SHA256 hash of the archive:\n${digestOf('md5')} ${H}\n${H}  f\n`;
    expect(sh('xcrypto check', list)).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('2 lines are improperly'),
    });
  });

  it("never drops the key for an algorithm that the list's extension names", () => {
    write('key', 'secret\n');
    write('f.shake128', createHash('shake128', { outputLength: 32 }).update('abc').digest('hex'));
    expect(ok('xcrypto check f.shake128')).toBe('f: OK\n');
    fails('xcrypto check --hmac-key-file key f.shake128', 1, /SHAKE128 takes no key/);
  });

  it("finds the end of another machine's path with its accents composed", () => {
    write('g\u00e9', 'abc');
    expect(sh('xcrypto check', table(H, 'C:\\a\\ge\u0301'))).toMatchObject({ status: 0, stdout: 'g\u00e9: OK\n' });
  });

  it('holds no more of a line than its limit', () => {
    const long = 'x'.repeat(200_000);
    expect(ok('xcrypto check', `#${long}\n${H}  f\n`)).toBe('f: OK\n');
    expect(sh('xcrypto check', `${H}  ${long}\n${H}  f\n`)).toMatchObject({
      status: 1,
      stdout: 'f: OK\n',
      stderr: expect.stringMatching(/: 1: .* 64 KiB/),
    });
    fails('tr "\\0" x < /dev/zero | xcrypto check; exit ${PIPESTATUS[1]}', 1, /lines of up to 64 KiB/);
  });
});

describe('a digest as an argument', () => {
  it('is checked against a file or standard input', () => {
    for (const digest of [H, `sha256:${H}`, `sha256-${BASE64}`, `-a blake3 ${BLAKE3}`, '-a crc32 352441c2']) {
      expect(ok(`xcrypto check ${digest} f`)).toBe('f: OK\n');
    }
    expect(ok(`xcrypto check f ${H}; xcrypto check ${H} < f`)).toBe('f: OK\n-: OK\n');
    expect(sh(`echo >> f; xcrypto check ${H} f`)).toMatchObject({ status: 1, stdout: 'f: FAILED\n' });
  });

  it('is refused if it is cut, has several files, or is the name of a file', () => {
    fails(`xcrypto check ${H.slice(1)} f`, 2, /63 digits do not fit any hash/);
    fails(`xcrypto check -a sha512 ${H} f`, 2, /try -a sha256/);
    fails(`xcrypto check ${H} f f`, 2, /one file/);
    fails(`cp f ${H}; xcrypto check ${H}`, 1, /write it as in sha256:DIGEST/);
  });
});
