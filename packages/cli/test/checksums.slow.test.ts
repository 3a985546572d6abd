// The limits of `hash` and `check`: memory, threads and slow readers.
import { createHash } from 'node:crypto';
import { appendFileSync, mkdirSync, truncateSync, writeFileSync } from 'node:fs';
import { describeWithProgram, patternBytes } from '@x-tools/testkit';
import { beforeEach, expect, it } from 'vitest';
import { sandbox } from './harness.js';

const { ok, sh, peak, write, path } = sandbox();
const MiB = 2 ** 20;
const digestOf = (data) => createHash('sha256').update(data).digest('hex');
const ON_MANY_CORES = 'NODE_OPTIONS="$NODE_OPTIONS -r ./cores.cjs"';

beforeEach(() => write('cores.cjs', "require('node:os').availableParallelism = () => 64;"));

function writeLarge(name, size) {
  write(name, patternBytes(3 * MiB));
  truncateSync(path(name), size - 5);
  appendFileSync(path(name), name.padEnd(5));
}

it('checks a long list in little memory', () => {
  write('f', 'abc');
  const run = peak(`${ON_MANY_CORES} xcrypto check < <(yes '${digestOf('abc')}  f' | head -300000) | uniq -c`);
  expect([run.status, run.stdout.trim()]).toEqual([0, '300000 f: OK']);
  expect(run.mebibytes).toBeLessThan(128);
});

it('gives up on random bytes as a list', () => {
  const run = peak('head -c 100M /dev/urandom > download; xcrypto check download');
  expect([run.status, run.stderr.split('\n').length, run.mebibytes < 128]).toEqual([1, 2, true]);
});

it('walks a folder whose names do not fit in one page', () => {
  mkdirSync(path('d'));
  const names = Array.from({ length: 32_000 }, (_, i) => `d/${String(i).padEnd(250, 'x')}`);
  for (const name of names) writeFileSync(path(name), '');
  const run = peak(`${ON_MANY_CORES} xcrypto hash -r d | cut -c 67- | sha256sum`);
  expect(run.stdout).toContain(digestOf(`${names.sort().join('\n')}\n`));
  expect(run.mebibytes).toBeLessThan(128);
});

it('hashes a file that grows after it was measured', () => {
  write('f', 'abc');
  write(
    'grow.cjs',
    `const fs = require('node:fs'), { openSync } = fs;
    fs.openSync = (name, ...rest) => {
      if (name === 'f') fs.ftruncateSync(openSync('f', 'r+'), 200 * 2 ** 20);
      return openSync(name, ...rest);
    };`,
  );
  for (const options of ['', '-a sha256']) {
    const run = peak(`truncate -s 3 f; NODE_OPTIONS="$NODE_OPTIONS -r ./grow.cjs" xcrypto hash ${options} f`);
    expect(run.stdout.slice(0, 64)).toBe(
      createHash('sha256')
        .update('abc')
        .update(Buffer.alloc(200 * MiB - 3))
        .digest('hex'),
    );
    expect(run.mebibytes).toBeLessThan(128);
  }
});

it('loses no line to a slow reader, and leaves the pipe blocking', () => {
  writeLarge('a', 40 * MiB);
  const line = `{ ${ON_MANY_CORES} xcrypto hash a a missing{1..5000} & sleep 1; grep flags /proc/self/fdinfo/1; wait; }`;
  const { stdout } = sh(`${line} 2>&1 | { sleep 2; cat; }`);
  expect(stdout.match(/No such file/g)).toHaveLength(5000);
  expect(parseInt(/flags:\s*(\d+)/.exec(stdout)[1], 8) & 0o4000).toBe(0);
});

describeWithProgram('b3sum', 'BLAKE3 on several threads', () => {
  beforeEach(() => [33 * MiB + 1, 64 * MiB].forEach((size, i) => writeLarge('ab'[i], size)));

  it('agrees with b3sum', () => {
    const run = peak(`${ON_MANY_CORES} xcrypto hash -a blake3 a b cores.cjs a`);
    expect([run.stdout, run.mebibytes < 128]).toEqual([ok('b3sum a b cores.cjs a'), true]);
  });

  it.each([-1000, 1000])('reads a file again if its size changes by %i', (change) => {
    write(
      'resize.cjs',
      `const fs = require('node:fs'), { readSync } = fs;
      fs.readSync = (...args) => {
        if (args[4] === 0) fs.truncateSync('b', ${64 * MiB + change});
        return readSync(...args);
      };`,
    );
    const ours = ok('NODE_OPTIONS="-r ./resize.cjs" xcrypto hash -a blake3 b');
    expect([ours, Number(ok('wc -c < b'))]).toEqual([ok('b3sum b'), 64 * MiB + change]);
  });

  it('works on where no thread can start', () => {
    expect(ok('ulimit -v 1500000; xcrypto hash -a blake3 a')).toBe(ok('b3sum a'));
    expect(ok('ulimit -v 1500000; xcrypto hash a b')).toBe(ok('sha256sum a b'));
  });
});
