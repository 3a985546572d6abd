import { describeWithProgram, patternBytes } from '@x-tools/testkit';
import CryptoJS from 'crypto-js';
import { expect, it } from 'vitest';
import { sandbox, savedForms } from './harness.js';

const { sh, fails, write, list } = sandbox();
const DECRYPT = 'P=sésame xcrypto decrypt --passphrase-env P';
const WARNED = { status: 0, stderr: expect.stringMatching(/^xcrypto: warning: .*has no check.*\n$/) };

it("opens crypto-js's text however it was saved, with one warning", () => {
  for (const file of Object.values(savedForms(`${CryptoJS.AES.encrypt('héllo', 'sésame')}\n`))) {
    expect(sh(`${DECRYPT} --crypto-js`, file)).toMatchObject({ ...WARNED, stdout: 'héllo' });
  }
});

it('says what is wrong with a value in quotes, and takes "Salted__" before armor for a greeting', () => {
  fails(`${DECRYPT} --crypto-js`, 1, /no quotes/, `"${CryptoJS.AES.encrypt('a', 'sésame')}"`);
  const pasted = "(echo 'Salted__ files are no more:'; echo hello | xcrypto encrypt -k key -a)";
  expect(sh(`xcrypto keygen -o key; ${pasted} | xcrypto decrypt -k key; rm key`).stdout).toBe('hello\n');
});

it('guesses nothing: it names the options, and keeps no garbage', () => {
  write('old', 'U2FsdGVkX1+7M390Mo2z2D8bgvnVrUMSoq6DSC4cP14=\n');
  const decrypt = 'P=sesame xcrypto decrypt --passphrase-env P old';
  fails(decrypt, 1, /add --crypto-js, or --openssl with the options that wrote it: --pbkdf2/);
  fails(`${decrypt} --openssl -o out`, 1, /wrong passphrase, or damaged, or written with other --pbkdf2/);
  fails(`${decrypt} --pbkdf2`, 2, /--pbkdf2 goes only with --openssl/);
  fails(`${decrypt} --openssl --cipher des3`, 2, /--cipher must be/);
  fails(`${decrypt} --openssl --md crc32`, 2, /--md must name a hash/);
  fails(`${DECRYPT} --openssl`, 1, /-nosalt/, patternBytes(64));
  fails(`${DECRYPT} --crypto-js`, 1, /is empty/);
  fails(`${DECRYPT} --openssl`, 1, /cut short/, 'Salted__123');
  expect(list()).toEqual(['old']);
  expect(sh(`${decrypt} --openssl --pbkdf2`)).toMatchObject({ ...WARNED, stdout: 'hello' });
});

describeWithProgram('openssl', 'openssl enc', () => {
  it.each([
    ['-aes256', ''],
    ['-aes-128-cbc -md md5 -a', '--cipher aes128 --md md5'],
    ['-aes-192-ctr -md blake2b512 -a -A', '--cipher aes-192-ctr --md blake2b512'],
    ['-aes-256-ctr -iter 5 -md sha3-256', '--cipher aes-256-ctr --iter 5 --md sha3-256'],
  ])('%s streams', (theirs, ours) => {
    write('plain', patternBytes(3_000_001));
    const line = `openssl enc ${theirs} -k sésame -in plain 2> /dev/null | ${DECRYPT} --openssl ${ours} | cmp - plain`;
    expect(sh(line)).toMatchObject(WARNED);
  });
});
