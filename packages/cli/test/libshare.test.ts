import { describeVectors, readVectorJson } from '@x-tools/testkit';
import { shencrypt, ShKey } from '@x/memcrypt/libshare';
import { expect, it } from 'vitest';
import { KEY, sandbox } from './harness.js';

const { ok, fails, sh, write } = sandbox();
const OPEN = 'xcrypto decrypt --libshare --key-file key';

describeVectors('data that libshare wrote', () => {
  it('is recognised, and a signed envelope opens only with its secret', () => {
    const [{ secret, envelope, data }] = readVectorJson('libshare/envelope.json').cases.shencrypt;
    const input = Buffer.from(envelope, 'hex');
    write('key', KEY.toString('hex'));
    fails('xcrypto decrypt --key-file key', 1, /from libshare; add --libshare/, input);
    fails('xcrypto decrypt', 1, /from libshare; add --libshare/, input);
    fails(OPEN, 1, /secret/, input);
    write('key', secret);
    expect(sh(OPEN, input)).toMatchObject({ status: 0, stderr: '', bytes: Buffer.from(data, 'hex') });
    fails(OPEN, 1, /standard input: /, input.subarray(0, -8));
  });

  it('opens from shencode with a key in each form, and a warning', () => {
    const { key, encoded, data } = readVectorJson('libshare/encode.json').cases.shencode.find(
      (c) => c.data.length > 40,
    );
    const shKey = ShKey.fromBytes(Buffer.from(key, 'hex'));
    for (const text of [key, shKey.toText(), shKey.toHex()]) {
      write('key', `${text}\n`);
      const stderr = expect.stringContaining('has no check');
      expect(sh(OPEN, Buffer.from(encoded, 'hex'))).toMatchObject({
        status: 0,
        stderr,
        bytes: Buffer.from(data, 'hex'),
      });
    }
  });
});

it('takes a passphrase for the secret, and refuses other data', () => {
  const open = 'P=sesame xcrypto decrypt --libshare --passphrase-env P';
  expect(ok(open, shencrypt('sha256', 'text', 'sesame'))).toBe('text');
  fails(open, 1, /is not data from libshare/, 'plain text');
});
