import { arbitraryDamage, describeWithProgram, patternBytes } from '@x-tools/testkit';
import fc from 'fast-check';
import { beforeEach, expect, it } from 'vitest';
import { Failure } from '../src/failure.js';
import { readSignature } from '../src/signatures/forms.js';
import { verifySshSignature } from '../src/signatures/ssh.js';
import { sandbox, savedForms } from './harness.js';

const { ok, fails, write, read, list, onTerminal } = sandbox();
const data = patternBytes(1_500_000);
const keygen = (options = '-t ed25519', name = 'key') => ok(`ssh-keygen -q -N '' -C '' ${options} -f ${name}`);
const theirVerify = (namespace) =>
  `echo "ada $(cat key.pub)" > signers && ssh-keygen -Y verify -f signers -I ada -n ${namespace} -s data.sig < data`;
const THEIR_SIGN = 'ssh-keygen -q -Y sign -f key';

describeWithProgram('ssh-keygen', 'beside ssh-keygen', () => {
  beforeEach(() => write('data', data));

  it.each([
    ['', '-n file'],
    ['-a sha256 --namespace é@example.org', '-O hashalg=sha256 -n é@example.org'],
  ])('Ed25519 gives the same bytes with "%s"', (ours, theirs) => {
    keygen();
    ok(`${THEIR_SIGN} ${theirs} data && xcrypto sign -k key ${ours} < data | cmp - data.sig`);
    expect(ok(`xcrypto verify -k key.pub ${ours} data`)).toBe('Verified OK\n');
  });

  it.each(['256', '384', '521'])('ECDSA on P-%s passes both ways, given a namespace', (bits) => {
    keygen(`-t ecdsa -b ${bits}`);
    ok(`xcrypto sign -k key -n git -o data.sig data && ${theirVerify('git')}`);
    ok(`rm data.sig && ${THEIR_SIGN} -n file data && xcrypto verify -k key.pub data`);
    fails('xcrypto verify -k key.pub -s data.sig', 1, /does not match this file/, 'other');
  });

  it('takes our keys', () => {
    ok('xcrypto keygen --curve ed25519 -o key && xcrypto pubkey --format ssh key > key.pub');
    ok(`xcrypto sign -k key -o data.sig data && ${theirVerify('file')}`);
    ok('xcrypto keygen --curve ed25519 --format ssh -fo key && xcrypto pubkey --format ssh key > key.pub');
    expect(ok('ssh-keygen -y -f key')).toBe(read('key.pub').toString());
  });

  it('reads a signature however it was saved', () => {
    keygen();
    const text = ok(`${THEIR_SIGN} -n file < data`);
    const { 'UTF-16': utf16 } = savedForms(text);
    for (const file of [utf16, `Hé,\n${text}Ada`, text.replace(/-.*-/g, ''), Buffer.from(text).toString('base64')]) {
      write('data.sig', file);
      ok('xcrypto verify -k key.pub data');
    }
    write('data.sig', text + text);
    fails('xcrypto verify -k key.pub data', 1, /holds 2 SSH signatures/);
  });

  it('says what does not match', () => {
    keygen();
    keygen('-t ed25519', 'other');
    ok(`${THEIR_SIGN} -n git data`);
    fails('xcrypto verify -k other.pub -n git data', 1, /does not match this key/);
    fails('xcrypto verify -k key.pub data', 1, /namespace "file".*use --namespace git\n/);
    fails('xcrypto verify -k key.pub -n git -a sha256 data', 1, /uses SHA-512/);
    fails('echo >> data; xcrypto verify -k key.pub -n git data', 1, /data: the signature does not match this file/);
    fails(`${THEIR_SIGN} -n '$(id)' < data | xcrypto verify -k key.pub -s - data`, 1, /it is for another\n/);
    fails('xcrypto sign -k key -a sha384 data', 2, /sha512 or sha256/);
    fails("xcrypto sign -k key -n '' data", 2, /must not be empty/);
    fails('xcrypto keygen --curve secp256k1 | xcrypto sign -k - -n file data', 2, /SSH has none on secp256k1/);
  });

  it('finds the signer in a list, and keeps to its limits', () => {
    keygen();
    keygen('-t rsa -b 1024', 'rsa');
    keygen('-t ed25519', 'other');
    ok(`${THEIR_SIGN} -n file data`);
    const listed = (start) => `(cat rsa.pub other.pub; echo '${start}' "$(cat key.pub)") | xcrypto verify -k - data`;
    ok(listed('ada namespaces="git,file"'));
    fails(listed('#'), 1, /does not match any of its keys/);
    fails(listed('ada namespaces="git"'), 1, /only for SSH signatures in the namespaces "git"/);
    fails(listed('ada namespaces="file,!f*"'), 2, /pattern.*ssh-keygen -Y verify/);
    fails(listed('ada valid-before="20200101"'), 2, /valid-before/);
    fails(listed(' AAAA@example.org valid-before="20200101"'), 2, /valid-before/);
    fails(listed('* cert-authority'), 2, /cert-authority/);
    fails(listed('@revoked *'), 2, /revoked/);
    fails(listed('expiry-time="20200101"'), 2, /expiry-time/);
    const twice = (first, second) =>
      `printf '%s %s\\n' '${first}' "$(cat key.pub)" '${second}' "$(cat key.pub)" > allowed`;
    ok(twice('ada namespaces="git"', 'ada namespaces="file"'));
    ok('ssh-keygen -Y verify -f allowed -I ada -n file -s data.sig < data 2>&1 && xcrypto verify -k allowed data');
    fails(`${twice('ada', '@revoked *')}; xcrypto verify -k allowed data`, 2, /revoked/);
    fails('ssh-keygen -q -Y sign -f rsa -n file < data | xcrypto verify -k rsa.pub -s - data', 1, /RSA.*ssh-keygen -Y/);
  });

  it('asks for a passphrase only where it needs one', async () => {
    ok('ssh-keygen -q -t ed25519 -a 2 -N sesame -f key');
    const { status, stdout } = await onTerminal('xcrypto sign -k key -o data.sig < data', ['assphrase', 'sesame\r']);
    expect([status, stdout.includes('sesame')]).toEqual([0, false]);
    ok(`${theirVerify('file')} && xcrypto verify -k key data`);
    ok('P=sesame xcrypto sign -k key --passphrase-env P data | cmp - data.sig');
    expect(read('key.pub').toString()).toContain(ok('xcrypto pubkey --format ssh key').trim());
    fails('xcrypto sign -k key -o data.sig data', 2, /already exists/);
    fails('xcrypto sign -k key -o new data', 2, /no terminal to prompt on; use --passphrase-file/);
    fails('P=wrong xcrypto pubkey --passphrase-env P -o new key', 1, /key: the passphrase is wrong/);
    expect(list()).not.toContain('new');
  });

  it.each(['ed25519', 'ecdsa'])('a damaged %s signature is refused, and never crashes', (type) => {
    keygen(`-t ${type}`);
    const bytes = Buffer.from(ok(`${THEIR_SIGN} -n file`, 'data').replace(/-.*-/g, ''), 'base64');
    const sound = readSignature(bytes, 'sig');
    const passes = (file) => {
      try {
        const signature = readSignature(file, 'sig');
        const isSigners = signature.form === 'ssh' && signature.signer.equals(sound.signer);
        return isSigners && verifySshSignature(sound.signer, signature, signature.hash('data'));
      } catch (error) {
        if (error instanceof Failure) return false;
        throw error;
      }
    };
    expect(passes(bytes)).toBe(true);
    const property = fc.property(arbitraryDamage(bytes), (damaged) => passes(damaged) === bytes.equals(damaged));
    fc.assert(property, { numRuns: 300 });
  });
});
