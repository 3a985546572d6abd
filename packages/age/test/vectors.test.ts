import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inflateSync } from 'node:zlib';
import { decrypt, decryptor, generateIdentity } from '@x/age';
import { chacha20Poly1305Aead } from '@x/cipher-modes';
import { xWing } from '@x/ml-kem';
import {
  describeEachEngine,
  describeVectors,
  errorCode,
  fromHex,
  listVectorFiles,
  readVectorJson,
  rejectionCode,
  SHARED,
  toHex,
} from '@x-tools/testkit';
import { expect, it } from 'vitest';
import { keySchedule } from '../src/recipients/hybrid.js';

const CODES = {
  success: undefined,
  'armor failure': 'INVALID_FORMAT',
  'header failure': 'INVALID_FORMAT',
  'no match': 'WRONG_KEY',
  'HMAC failure': 'AUTHENTICATION_FAILED',
  'payload failure': 'AUTHENTICATION_FAILED',
};

const digest = (bytes) => createHash('sha256').update(bytes).digest('hex');

function readCase(path) {
  const bytes = readFileSync(join(SHARED, 'vectors', path));
  const split = bytes.indexOf('\n\n');
  const lines = bytes.subarray(0, split).toString().split('\n');
  const all = (name) => lines.filter((line) => line.startsWith(`${name}: `)).map((line) => line.slice(name.length + 2));
  const stored = bytes.subarray(split + 2);
  const name = path.split('/').at(-1);
  const [passphrase] = all('passphrase').slice(-1);
  return {
    name,
    file: all('compressed').length > 0 ? inflateSync(stored) : stored,
    identities: all('identity').length > 0 || passphrase ? all('identity') : [generateIdentity()],
    passphrase,
    payload: all('payload')[0],
    // Its header is sound, and its cost is past the limit.
    code: name === 'scrypt_work_factor_23' ? 'LIMIT_EXCEEDED' : CODES[all('expect')[0]],
  };
}

describeVectors('the conformance kit', () => {
  const cases = listVectorFiles('standards/age').map(readCase);

  it('is whole', () => expect([cases.length, cases.filter(({ code }) => !code).length]).toEqual([108, 22]));

  describeEachEngine('age', () => {
    it.each(cases)('$name', async ({ file, identities, passphrase, payload, code }) => {
      const plaintext = decrypt(file, { identities, passphrase });
      expect(await rejectionCode(plaintext)).toBe(code);
      if (!code) expect(digest(await plaintext)).toBe(payload);
    });
  });

  it.each(cases.filter(({ passphrase }) => !passphrase))(
    '$name, in small pieces',
    ({ file, identities, payload, code }) => {
      const transform = decryptor({ identities });
      const released = [];
      const size = file.length < 5000 ? 1 : 4099;
      const outcome = errorCode(() => {
        for (let i = 0; i < file.length; i += size) released.push(transform.update(file.subarray(i, i + size)));
        released.push(transform.final());
      });
      expect(outcome).toBe(code);
      const plaintext = Buffer.concat(released);
      if (!payload || code === 'INVALID_FORMAT' || digest(plaintext) === payload) return;
      // In a payload failure the kit may count one chunk more, which is authentic only under the other flag.
      expect([code, plaintext.length % 65_536]).toEqual(['AUTHENTICATION_FAILED', 0]);
      expect(plaintext.length + 65_536).toBeLessThan(file.length);
    },
  );
});

describeVectors('HPKE', () => {
  describeEachEngine('the suite of age', () => {
    it('gives the key, the nonce and the first ciphertext', () => {
      const [vector] = readVectorJson('standards/hpke/mlkem768-x25519.json');
      const privateKey = xWing.privateKey(fromHex(vector.skRm));
      const { ciphertext } = privateKey.publicKey.encapsulate({ random: () => fromHex(vector.ikmE) });
      expect(toHex(ciphertext)).toBe(vector.enc);
      const { key, nonce } = keySchedule(privateKey.decapsulate(ciphertext), fromHex(vector.info));
      expect([toHex(key), toHex(nonce)]).toEqual([vector.key, vector.base_nonce]);
      const [{ pt, aad, ct }] = vector.encryptions;
      expect(toHex(chacha20Poly1305Aead(key).encrypt(nonce, fromHex(pt), fromHex(aad)))).toBe(ct);
    });
  });
});
