import { encrypt, generateIdentity, toRecipient } from '@x/age';
import { describeWithProgram, patternBytes } from '@x-tools/testkit';
import * as peer from 'age-encryption';
import { beforeEach, expect, it } from 'vitest';
import { sandbox, savedForms } from './harness.js';

const { ok, fails, sh, write, read, list, onTerminal } = sandbox();
const identity = generateIdentity();
const recipient = toRecipient(identity);
const sealed = await encrypt('text', { recipients: [recipient] });
const protect = (text, armor) => encrypt(text, { passphrase: 'sesame', logN: 4, armor });

beforeEach(() => {
  write('key', `# public key: ${recipient}\n${identity}\n`);
  write('sealed', sealed);
});

describeWithProgram('age', 'with age', () => {
  it.each(['', '-a'])('files go both ways, to every kind of recipient %s', (armor) => {
    write('plain', patternBytes(200_000));
    ok(`age-keygen -o second 2> /dev/null; ssh-keygen -q -t ed25519 -N '' -f ssh
      xcrypto encrypt ${armor} -r ${recipient} -R ssh.pub -i second -o ours plain
      age ${armor} -r ${recipient} -R ssh.pub -e -i second -o theirs plain
      for k in key second ssh; do age -d -i $k ours | cmp - plain && xcrypto decrypt -i $k < theirs | cmp - plain || exit; done`);
  });

  it('passes over no identity beside a protected SSH key', () => {
    ok('ssh-keygen -q -t ed25519 -a 1 -N sesame -f ssh; cat ssh key > both');
    fails('xcrypto decrypt -i both sealed', 2, /a file of its own/);
    fails('xcrypto encrypt -i both key', 2, /a file of its own/);
  });

  it('skips the other types in authorized_keys with a warning, and fails if none is left', () => {
    ok(
      `ssh-keygen -q -t ed25519 -N '' -f ssh; ssh-keygen -q -t ecdsa -N '' -f ec; (cat ec.pub; echo -n 'no-pty '; cat ssh.pub) > all`,
    );
    const { stdout, stderr } = sh('xcrypto encrypt -R all | age -d -i ssh', 'text');
    expect([stdout, stderr]).toEqual([
      'text',
      expect.stringMatching(/^xcrypto: warning: all: skipped line 1, of type ecdsa-sha2-nistp256.*\n$/),
    ]);
    fails(`xcrypto encrypt -r ${recipient} -R ec.pub`, 2, /ec.pub: no recipient is left/);
    fails('xcrypto encrypt -r "$(cat ec.pub)"', 2, /ecdsa/i);
  });

  it("asks for an SSH key's passphrase only if the file names that key", () => {
    ok(
      `ssh-keygen -q -t ed25519 -N sesame -a 2 -f ssh; echo text | age -R ssh.pub -o theirs; echo text | xcrypto encrypt -i ssh -o ours`,
    );
    for (const file of ['ours', 'theirs'])
      expect(ok(`P=sesame xcrypto decrypt -i key -i ssh --passphrase-env P ${file}`)).toBe('text\n');
    fails('P=other xcrypto decrypt -i ssh --passphrase-env P theirs', 1, /ssh: wrong passphrase/);
    fails('xcrypto decrypt -i ssh theirs', 2, /no terminal to prompt on; use --passphrase-file/);
    fails('xcrypto decrypt -i ssh sealed', 1, /no identity/);
  });
});

it('writes and reads post-quantum files, which no classic key shares', async () => {
  const hybrid = generateIdentity({ postQuantum: true });
  write('hybrid', hybrid);
  const decrypter = new peer.Decrypter();
  decrypter.addIdentity(hybrid);
  ok('xcrypto encrypt -i hybrid -o out', 'text');
  expect([await decrypter.decrypt(read('out'), 'text'), ok('xcrypto decrypt -i key -i hybrid out')]).toEqual([
    'text',
    'text',
  ]);
  fails('xcrypto encrypt -i hybrid -i key', 2, /post-quantum recipients cannot share/);
});

it.each(['-p', '--age'])('%s writes an age file under a passphrase', (option) => {
  ok(`P=sesame xcrypto encrypt ${option} --passphrase-env P -o out`, 'text');
  expect(read('out').toString()).toMatch(/^age-encryption.org\/v1\n-> scrypt \S+ 18\n/);
  fails('xcrypto decrypt --max-memory 255 out', 1, /logN 18.*add --max-memory 256/);
});

it('opens a file under a passphrase, also out of a mail', async () => {
  write('mail', `Hello,\n\n${Buffer.from(await protect('text', true))}\nAda`);
  expect(ok('P=sesame xcrypto decrypt --passphrase-env P mail')).toBe('text');
  fails('P=other xcrypto decrypt --passphrase-env P mail', 1, /mail: wrong passphrase/);
});

it('reads identities and recipients however they were saved', () => {
  for (const [form, file] of Object.entries(savedForms(`# Zoë\n${identity}\n`))) {
    write('key', file);
    write('list', savedForms(`# Zoë\n${recipient}\n`)[form]);
    expect(ok('xcrypto encrypt -R list | xcrypto decrypt -i key', 'text'), form).toBe('text');
  }
});

it.each([false, true])('opens an identity file that has a passphrase, only if need be; armor %s', async (armor) => {
  write('locked', await protect(identity, armor));
  expect(ok('xcrypto decrypt -i locked -i key sealed')).toBe('text');
  expect(
    ok(
      'export P=sesame; xcrypto encrypt -i locked --passphrase-env P | xcrypto decrypt -i locked --passphrase-env P',
      'text',
    ),
  ).toBe('text');
  fails('P=other xcrypto decrypt -i locked --passphrase-env P sealed', 1, /locked: wrong passphrase/);
  fails(
    'P=sesame xcrypto decrypt -i locked --passphrase-env P --max-memory 0 sealed',
    2,
    /locked: .*logN 4.*--max-memory/,
  );
});

describeWithProgram('script', 'on a terminal', () => {
  it('names the identity whose passphrase it asks for', async () => {
    write('locked', await protect(identity));
    const { status, stdout } = await onTerminal('xcrypto decrypt -i locked sealed', [
      'Passphrase for locked:',
      'sesame\r',
    ]);
    expect([status, stdout.endsWith('text')]).toEqual([0, true]);
  });
});

it('says what to give in place of a wrong option, and shows no secret', () => {
  write('list', recipient);
  write('other', generateIdentity());
  for (const [line, status, message] of [
    ['decrypt sealed', 1, /give your identity or SSH key with -i/],
    ['decrypt -i other sealed', 1, /no identity that was given/],
    ['decrypt -k key sealed', 2, /give it with -i/],
    ['decrypt -i list sealed', 2, /list: this is a recipient/],
    ['decrypt -i sealed sealed', 2, /no identity; decrypt it first/],
    [`decrypt -i ${identity} sealed`, 2, /--identity: No such file.*takes the name of a file/],
    ['decrypt -i key -o key -f sealed', 2, /another file than the input/],
    ['decrypt -i - -', 2, /cannot be read twice/],
    [`encrypt -r ${identity}`, 2, /-r: this is an identity/],
    [`encrypt -r ${recipient}x`, 2, /-r: the recipient is damaged/],
    ['encrypt -r list', 2, /use -R/],
    ['encrypt -R key', 2, /use -i/],
    ['encrypt -R list -k key', 2, /cannot be used with/],
    ['encrypt -R list -p', 2, /cannot be used with/],
    ['encrypt -R list --passphrase-file list', 2, /either recipients or a passphrase/],
    ['encrypt --passphrase=AGE-SECRET-KEY-1', 2, /-p takes no value/],
    ['encrypt -apAGE-SECRET-KEY-1', 2, /-p takes no value/],
    ['encrypt --passphrase AGE-SECRET-KEY-1', 2, /-p takes no value/],
  ]) {
    fails(`xcrypto ${line}`, status, new RegExp(`^(?!.*SECRET-KEY-1).*${message.source}`));
  }
  expect(list()).toEqual(['key', 'list', 'other', 'sealed']);
});
