import { patternBytes } from '@x-tools/testkit';
import { encrypt } from '@x/memcrypt';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { flipBit } from '../../memcrypt/test/reference.js';
import { KEY, sandbox } from './harness.js';

const { ok, fails, sh, write, read, mode, list, start } = sandbox();
const ENCRYPT = 'xcrypto encrypt --key-file key';
const DECRYPT = 'xcrypto decrypt --key-file key';
const sealed = encrypt(KEY, patternBytes(3_000_000));

beforeEach(() => {
  write('key', KEY.toString('hex'));
  write('old', 'precious');
  write('sealed', sealed);
});

function expectNothingLost() {
  expect(list()).toEqual(['key', 'old', 'sealed']);
  expect(read('old').toString()).toBe('precious');
}

describe('-o', () => {
  it('replaces a file only with --force', () => {
    fails(`${DECRYPT} -o old sealed`, 2, /old: already exists; add --force/);
    expectNothingLost();
    ok(`${DECRYPT} -o old --force sealed`);
    expect([read('old').length, list().length]).toEqual([3_000_000, 3]);
  });

  it('makes plaintext private, and gives ciphertext the usual permissions', () => {
    ok(
      `umask 022; ${DECRYPT} -o plain sealed; ${ENCRYPT} -o new plain; chmod 640 old; ${ENCRYPT} -o old --force plain`,
    );
    expect(['plain', 'new', 'old'].map(mode)).toEqual([0o600, 0o644, 0o640]);
  });

  it('never accepts the input or the key, under any name', () => {
    ok('ln old hard; ln -s old soft');
    for (const rest of ['-o old old', '-o hard old', '-o soft old', '-o old < old', '-o key old', 'old >> old']) {
      fails(`${ENCRYPT} --force ${rest}`, 2, /must be another file than the input/);
    }
    ok('rm hard soft');
    expectNothingLost();
  });

  it('writes straight to what is not a regular file', () => {
    expect(ok(`${DECRYPT} -o /dev/null sealed; mkfifo pipe; ${DECRYPT} -o pipe sealed & wc -c < pipe`)).toBe(
      '3000000\n',
    );
  });

  it('names the file that is at fault', () => {
    fails(`${ENCRYPT} -o nowhere/out old`, 2, /nowhere\/out: No such file or directory/);
    fails(`${ENCRYPT} -o . old`, 2, /\.: Is a directory/);
    fails(`${ENCRYPT} -o out missing`, 2, /missing: No such file or directory/);
    fails('xcrypto encrypt --key-file missing -o out old', 2, /--key-file: No such file or directory/);
    expectNothingLost();
  });
});

describe('an existing file survives', () => {
  it('a wrong key, a cut file and late damage', () => {
    for (const input of [flipBit(sealed, 0), sealed.subarray(0, 56 + 100 * 16_400), flipBit(sealed, 3_000_000)]) {
      fails(`${DECRYPT} -o old --force`, 1, /standard input: /, input);
      expectNothingLost();
    }
  });

  it('a write that fails part of the way', () => {
    fails(`ulimit -f 1000; ${DECRYPT} -o old --force sealed`, 2, /old: File too large/);
    expectNothingLost();
  });

  it.each(['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGUSR2', 'SIGALRM', 'SIGVTALRM', 'SIGPROF', 'SIGPWR'])(
    '%s',
    async (signal) => {
      const { child, done } = start('decrypt', '--key-file', 'key', '-o', 'old', '--force');
      child.stdin.write(sealed.subarray(0, 100_000));
      const temporary = () => list().find((name) => name.startsWith('.'));
      await vi.waitFor(() => expect(read(temporary()).length).toBeGreaterThan(0), 60_000);
      expect(mode(temporary())).toBe(0o600);
      child.kill(signal);
      expect(await done).toMatchObject({ signal, stderr: '' });
      expectNothingLost();
    },
  );
});

describe('standard output', () => {
  it.skipIf(process.platform !== 'linux')('reports a full disk', () => {
    for (const line of [`${DECRYPT} sealed`, 'xcrypto hash old', 'xcrypto keygen', 'xcrypto --help']) {
      fails(`${line} > /dev/full`, 2, /standard output: No space left on device/);
    }
  });

  it('ends quietly when its reader leaves', () => {
    for (const line of [`${ENCRYPT} < /dev/zero`, 'xcrypto hash $(yes old | head -n 20000)']) {
      expect(sh(`${line} | head -c 1 > /dev/null`)).toMatchObject({ status: 141, stderr: '' });
    }
  });
});

describe('wrong use', () => {
  it('is one line and status 2', () => {
    fails('xcrypto encrpyt', 2, /unknown command 'encrpyt' \(Did you mean encrypt\?\); see xcrypto --help/);
    fails('xcrypto encrypt --password=hunter2', 2, /^(?!.*hunter).*unknown option '--password'.*encrypt --help/);
    fails(`xcrypto pubkey '-----BEGIN PRIVATE KEY-----\nhunter2'`, 2, /^(?!.*hunter).*unknown option '-----BEGIN'/);
    fails(`xcrypto pubkey '{"d":"hunter2"}'`, 2, /^(?!.*hunter).*keyfile: No such file/);
    fails('xcrypto encrypt -phunter2', 2, /^(?!.*unter).*-p takes no value/);
    fails('xcrypto encrypt --armour', 2, /unknown option '--armour' \(Did you mean --armor/);
    for (const use of ['sign --key-file', 'decrypt --passphrase-file', 'hash --hmac-key-file', 'otp --secret-file']) {
      fails(`xcrypto ${use} hunter2`, 2, /^(?!.*hunter).*-file: No such file/);
      fails(`xcrypto ${use} one ${use.split(' ')[1]} two`, 2, /-file can be given only once/);
    }
    fails(`${ENCRYPT} --passphrase-env P`, 2, /cannot be used with/);
    fails(`${ENCRYPT} old sealed`, 2, /too many arguments/);
    fails('xcrypto sign old', 2, /required option '-k, --key-file/);
    fails(String.raw`xcrypto hash $'\e]0;title\a\n'`, 2, /: \\x1b\]0;title\\x07\\n: No such file/);
    expect(sh('xcrypto')).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining('Usage:') });
  });

  it('is helped by an example for every subcommand', () => {
    expect(ok('xcrypto --version')).toMatch(/^\d+\.\d+\.\d+/);
    const names = ok('xcrypto --help').match(/(?<=^ {2})(?!help)\w+(?= {2})/gm);
    expect(names).toHaveLength(13);
    for (const name of names) expect(ok(`xcrypto ${name} --help`)).toMatch(new RegExp(`Examples:\\n.*xcrypto ${name}`));
  });
});
