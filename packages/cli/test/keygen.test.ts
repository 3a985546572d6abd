import { describeWithProgram } from '@x-tools/testkit';
import { describe, expect, it } from 'vitest';
import { sandbox, savedForms } from './harness.js';

const { sh, ok, fails, write, read, mode, onTerminal } = sandbox();

describeWithProgram('age-keygen', 'beside age-keygen', () => {
  it('an identity file has the same lines, and the same recipient', () => {
    const shape = (text) => text.replace(/1[a-z\d]{58}/gi, '1…').replace(/\d/g, '0');
    const [ours, theirs] = [sh('xcrypto keygen --age -o ours'), sh('TZ=UTC age-keygen -o theirs')];
    expect([ours.stdout, ours.stderr, mode('ours')]).toEqual(['', `Public key: ${ok('age-keygen -y ours')}`, 0o600]);
    expect(shape(ours.stderr + read('ours'))).toBe(shape(theirs.stderr + read('theirs')));
    expect(ok('cat ours theirs | xcrypto pubkey')).toBe(ok('cat ours theirs | age-keygen -y'));
  });

  it('pubkey reads an identity however it was saved, and under a passphrase', () => {
    const recipient = ok('age-keygen -o id 2> /dev/null; age-keygen -y id');
    for (const file of Object.values(savedForms(read('id').toString())))
      expect(ok('xcrypto pubkey', file)).toBe(recipient);
    write('pass', 'sesame\n');
    expect(ok('xcrypto encrypt --age --passphrase-file pass id | xcrypto pubkey --passphrase-file pass')).toBe(
      recipient,
    );
    fails('xcrypto pubkey', 2, /this is a recipient/, recipient);
    fails('xcrypto pubkey --format ssh id', 2, /leave --format out/);
    fails('xcrypto sign -k id id', 2, /an age key.*keygen --curve ed25519/);
  });
});

describe('keygen', () => {
  it('makes a post-quantum identity', () => {
    const { stdout, stderr } = sh('xcrypto keygen --age --post-quantum');
    expect(stdout).toMatch(/^# created: .*\n# public key: age1pq1\w{1952}\nAGE-SECRET-KEY-PQ-1\w{58}\n$/);
    expect(`Public key: ${ok('xcrypto pubkey', stdout)}`).toBe(stderr);
    fails('xcrypto keygen --post-quantum --curve ed25519', 2, /cannot be used with/);
  });

  it('shows a recipient once on a terminal, and none for a key that it did not save', async () => {
    const { stdout } = await onTerminal('xcrypto keygen --age');
    expect(stdout.match(/age1/g)).toHaveLength(1);
    fails(': > id; xcrypto keygen --age -o id', 2, /already exists/);
  });

  it.each(['', '--age', '--curve ed25519'])('syncs the key and then its folder, with "%s"', (options) => {
    // Logs what each descriptor is when it is synced, and whether the key has its name by then.
    write(
      'spy.cjs',
      `const fs = require('node:fs');
      const log = (fd) => fs.appendFileSync('log', [fs.fstatSync(fd).isFile() ? 'file' : 'folder', fs.existsSync('key')] + ' ');
      for (const name of ['fsync', 'fsyncSync']) {
        const original = fs[name];
        fs[name] = (fd, ...rest) => (log(fd), original(fd, ...rest));
      }
      require('node:module').syncBuiltinESMExports();`,
    );
    expect(sh(`NODE_OPTIONS='-r ./spy.cjs' xcrypto keygen ${options} -o key`).status).toBe(0);
    expect(read('log').toString()).toBe('file,false folder,true ');
  });
});
