// Files that are sealed and opened block by block: from 4 MiB on one thread, and from 32 MiB on several.
import { appendFileSync, statSync, truncateSync } from 'node:fs';
import { decrypt as decryptAge, generateIdentity } from '@x/age';
import { decrypt } from '@x/memcrypt';
import { describeWithProgram, patternBytes } from '@x-tools/testkit';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { flipBit, referenceEncrypt, same } from '../../memcrypt/test/reference.js';
import { KEY, sandbox } from './harness.js';

const { ok, fails, sh, write, read, list, path, start, peak } = sandbox();
const MiB = 2 ** 20;
const identity = generateIdentity();
const data = patternBytes(40 * MiB + 1);

beforeEach(() => {
  write('key', KEY.toString('hex'));
  write('identity', identity);
});

const LENGTHS = [4 * MiB, 4 * MiB + 1, 5 * MiB - 1, 4 * MiB + 65_536, data.length];

it.each(LENGTHS)('writes and reads %i bytes as Cobblestone', (length) => {
  const plaintext = data.subarray(0, length);
  write('plain', plaintext);
  ok('xcrypto encrypt -k key -o sealed plain && xcrypto decrypt -k key sealed | cmp - plain');
  const sealed = read('sealed');
  expect(same(sealed, referenceEncrypt(KEY, sealed.subarray(0, 24), plaintext))).toBe(true);
});

describeWithProgram('age', 'with age', () => {
  it.each(LENGTHS)('%i bytes go both ways', (length) => {
    write('plain', data.subarray(0, length));
    ok(`xcrypto encrypt -i identity plain | age -d -i identity | cmp - plain &&
      age -e -i identity -o theirs plain && xcrypto decrypt -i identity -o opened theirs && cmp opened plain`);
  });
});

describe.each([
  ['Cobblestone', '-k key', 16_384, (sealed) => decrypt(KEY, sealed)],
  ['age', '-i identity', 65_536, (sealed) => decryptAge(sealed, { identities: [identity] })],
])('%s on threads', (_, secret, chunkSize, open) => {
  beforeEach(() => write('plain', data.subarray(0, 40 * MiB)));

  it('releases all before a damaged chunk and nothing after it, and refuses a cut or a longer file', () => {
    ok(`xcrypto encrypt ${secret} -o sealed plain`);
    const sealed = read('sealed');
    for (const mebibytes of [30, 31]) {
      write('damaged', flipBit(sealed, (mebibytes * MiB * (chunkSize + 16)) / chunkSize + 2 * chunkSize + 1000));
      const { status, bytes, stderr } = sh(`xcrypto decrypt ${secret} damaged`);
      expect([status, stderr]).toEqual([1, 'xcrypto: damaged: is damaged: it has been altered or cut short\n']);
      expect(same(bytes, data.subarray(0, mebibytes * MiB + 2 * chunkSize))).toBe(true);
    }
    const block = (MiB / chunkSize) * (chunkSize + 16);
    for (const length of [sealed.length - 16, sealed.length - block, sealed.length - block - 16, sealed.length + 16]) {
      write('damaged', sealed);
      truncateSync(path('damaged'), length);
      fails(`xcrypto decrypt ${secret} -o out damaged`, 1, /is damaged/);
    }
    expect(list()).not.toContain('out');
  });

  it.each([
    ['grows', (name) => appendFileSync(name, data.subarray(40 * MiB)), data.length],
    ['shrinks', (name) => truncateSync(name, 20 * MiB + 5), 20 * MiB + 5],
  ])('seals what a file holds after it %s, while the reader is slow', async (_, change, length) => {
    const { child, done } = start('encrypt', ...secret.split(' '), 'plain');
    await new Promise((resolve) => child.stdout.once('data', resolve));
    change(path('plain'));
    expect(same(await open((await done).bytes), data.subarray(0, length))).toBe(true);
  });

  it('reports a full disk or a closed pipe, and works where no thread can start', () => {
    fails(`ulimit -f 35000; xcrypto encrypt ${secret} -o out plain`, 2, /out: File too large/);
    expect(sh(`xcrypto encrypt ${secret} plain | head -c 30000000 > /dev/null`)).toMatchObject({
      status: 141,
      stderr: '',
    });
    expect(list()).not.toContain('out');
    ok(`ulimit -v 1500000; xcrypto encrypt ${secret} -o out plain && xcrypto decrypt ${secret} out | cmp - plain`);
  });

  it('answers Ctrl-C, while it writes a file or waits on a pipe', async () => {
    truncateSync(path('plain'), 64 * 2 ** 30);
    const toFile = start('encrypt', ...secret.split(' '), '-o', 'out', 'plain');
    await vi.waitFor(() => expect(statSync(path(list()[0])).size).toBeGreaterThan(50 * MiB), {
      timeout: 60_000,
      interval: 5,
    });
    toFile.child.kill('SIGINT');
    expect([(await toFile.done).signal, list()]).toEqual(['SIGINT', ['identity', 'key', 'plain']]);

    const { child, done } = start('encrypt', ...secret.split(' '), 'plain');
    await new Promise((resolve) => child.stdout.once('data', () => resolve(child.stdout.pause())));
    child.kill('SIGINT');
    await new Promise((resolve) => child.once('exit', resolve));
    child.stdout.resume();
    expect((await done).signal).toBe('SIGINT');
  });

  it('stays under 128 MiB, however many cores there are', () => {
    truncateSync(path('plain'), 600 * MiB);
    write('cores.cjs', "require('node:os').availableParallelism = () => 64;");
    const { status, mebibytes } = peak(
      `NODE_OPTIONS="$NODE_OPTIONS -r ./cores.cjs" xcrypto encrypt ${secret} -o /dev/null plain`,
    );
    expect([status, mebibytes < 128], `${mebibytes}`).toEqual([0, true]);
  });
});
