import { cpSync, readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { describeWithProgram, temporaryFolder } from '@x-tools/testkit';
import { encryptWithPassword } from '@x/memcrypt';
import { beforeAll, expect, it } from 'vitest';
import { COMMAND, sandbox } from './harness.js';

// A copy outside the checkout has no node_modules to lean on.
const folder = temporaryFolder();
const { ok, write, path, onTerminal } = sandbox(join(folder, 'xcrypto.js'));

beforeAll(() => {
  cpSync(join(COMMAND, '../../bundle'), folder, { recursive: true });
});

it('passes on the licences of the libraries in it', () => {
  expect(readFileSync(join(folder, 'NOTICES.txt'), 'utf8')).toMatch(/^## commander .*\n\n.*MIT/m);
});

it('holds its worker', () => {
  for (const name of ['a', 'b']) {
    write(name, name);
    truncateSync(path(name), 65 * 2 ** 20);
  }
  expect(ok('xcrypto hash a b')).toBe(ok('sha256sum a b'));
});

it('holds scrypt for a runtime that has none', async () => {
  write('sealed', await encryptWithPassword('sesame', 'text', { logN: 8 }));
  write('no-scrypt.cjs', "delete require('node:crypto').scrypt;");
  expect(ok('NODE_OPTIONS="-r ./no-scrypt.cjs" P=sesame xcrypto decrypt --passphrase-env P sealed')).toBe('text');
});

describeWithProgram('script', 'on a terminal', () => {
  it('holds the prompt and the progress bar', async () => {
    const line = 'xcrypto encrypt -o /dev/null /dev/zero';
    const { status } = await onTerminal(line, ['Passphrase:', 'a\ra\r'], ['MiB/s', '\x03']);
    expect(status).toBe(130);
  });
});
