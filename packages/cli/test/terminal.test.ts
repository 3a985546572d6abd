import { describeWithProgram } from '@x-tools/testkit';
import { decryptWithPassword, encrypt, encryptWithPassword } from '@x/memcrypt';
import { expect, it } from 'vitest';
import { KEY, sandbox } from './harness.js';

const { onTerminal, ok, write, read, list } = sandbox();

describeWithProgram('script', 'on a terminal', () => {
  it('encrypt asks twice without echo, while the data comes from a pipe', async () => {
    const { status, stdout } = await onTerminal(
      'echo data | xcrypto encrypt -o sealed',
      ['Passphrase:', 'sésamx\x7fe\r'],
      ['again:', 'sésame\r'],
    );
    expect([status, stdout.includes('sam')]).toEqual([0, false]);
    expect(Buffer.from(await decryptWithPassword('sésame', read('sealed'))).toString()).toBe('data\n');
  });

  it.each(['\x1b', '\x1b['])('Enter ends an answer after %j', async (escape) => {
    write('sealed', await encryptWithPassword('sesame', 'opened', { logN: 4 }));
    const { status, stdout } = await onTerminal('xcrypto decrypt sealed', ['Passphrase:', `sesame${escape}\r`]);
    expect([status, stdout]).toEqual([0, expect.stringContaining('opened')]);
  });

  it('two entries that differ, pasted at once, write nothing', async () => {
    const { status, stdout } = await onTerminal('xcrypto encrypt -o sealed /dev/null', [
      'Passphrase:',
      'one\r\ntwo\r\n',
    ]);
    expect([status, list()]).toEqual([2, []]);
    expect(stdout).toContain('the two entries differ');
  });

  it.each([
    ['Ctrl-C', '\x03', 130],
    ['Ctrl-D', '\x04', 2],
  ])('%s at the prompt leaves no file, and the terminal as it was', async (_, key, status) => {
    const line = `trap : INT; before=$(stty -g); xcrypto encrypt -o sealed /dev/null; echo "status $?"; test $before = $(stty -g)`;
    const result = await onTerminal(line, ['Passphrase:', key]);
    expect([result.status, list()]).toEqual([0, []]);
    expect(result.stdout).toContain(`status ${status}`);
  });

  it('after Ctrl-Z and fg, the prompt asks again without echo', async () => {
    write('sealed', await encryptWithPassword('sesame', 'opened', { logN: 4 }));
    const { stdout } = await onTerminal(
      'PS1="ready> " bash --norc -i',
      ['ready> ', 'xcrypto decrypt sealed\r'],
      ['Passphrase:', 'ses\x1a'],
      ['ready> ', 'fg; exit\r'],
      ['Passphrase:', 'sesame\r'],
    );
    expect([stdout.includes('Stopped'), stdout.includes('opened'), stdout.includes('ses')]).toEqual([
      true,
      true,
      false,
    ]);
  });

  it('decrypt asks once, and shows control sequences as text', async () => {
    write('sealed', await encryptWithPassword('sesame', 'a\tb\r\n\x1b[2J\u009b\rc\n', { logN: 4 }));
    const { status, stdout } = await onTerminal('cat sealed | xcrypto decrypt', ['Passphrase:', 'sesame\n']);
    expect(status).toBe(0);
    expect(stdout).toContain('a\tb\r\n\\x1b[2J\\u009b\\x0dc\r\n');
  });

  it('file names are text', async () => {
    write('\x1b[2J\u202egpj.exe', '');
    const { stdout } = await onTerminal('xcrypto hash * > .list; xcrypto hash *; xcrypto check .list');
    expect(stdout).toMatch(/^\w{64} {2}(\\x1b\[2J\\u202egpj\.exe)\r\n\1: OK\r\n$/);
  });

  it('binary ciphertext is refused, and armor shown', async () => {
    write('key', KEY.toString('hex'));
    const { stdout } = await onTerminal('for armor in "" --armor; do xcrypto encrypt --key-file key $armor key; done');
    expect(stdout).toMatch(/^xcrypto: binary output is not written to a terminal.*\r\n-----BEGIN XCRYPTO MESSAGE/);
  });

  it('passwd and otp ask for their secrets', async () => {
    const { stdout } = await onTerminal(
      'xcrypto passwd > hash; xcrypto otp --time 59',
      ['Password:', 'sesame\r'],
      ['again:', 'sesame\r'],
      ['Secret:', 'JBSWY3DPEHPK3PXP\r'],
    );
    expect(stdout).toMatch(/^(?!.*(sesame|JBSW)).*996554/s);
    expect(ok('xcrypto passwd --verify "$(cat hash)"', 'sesame')).toBe('Verified OK\n');
  });

  it('long work shows progress, which it clears; short work shows none', async () => {
    write('key', KEY.toString('hex'));
    write('sealed', encrypt(KEY, ''));
    // The source drips until the bar has been seen.
    const drip = 'until read -t 0 < /dev/tty; do head -c 20000 /dev/zero; sleep 0.05; done';
    for (const command of ['encrypt --key-file key -o /dev/null', 'hash > /dev/null']) {
      const { status, stdout } = await onTerminal(`${drip} | xcrypto ${command}`, ['MiB/s', '\n']);
      expect([status, stdout.endsWith('\x1b[2K')]).toEqual([0, true]);
    }
    expect((await onTerminal('xcrypto decrypt --key-file key -o out sealed')).stdout).toBe('');
  });
});
