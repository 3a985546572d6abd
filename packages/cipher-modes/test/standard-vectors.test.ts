import { aes, cbcCts, gcm } from '@x/cipher-modes';
import {
  describeEachEngine,
  describeVectors,
  errorCode,
  fromHex,
  listVectorFiles,
  readVectorJson,
  readVectorRecords,
} from '@x-tools/testkit';
import { expect, it } from 'vitest';
import { expectBothWays, MODES } from './support.js';

const recordsOf = (folder, first) =>
  listVectorFiles(`standards/${folder}`).flatMap((file) => readVectorRecords(file, first));

describeVectors('the published AES vectors', () => {
  describeEachEngine('AES', (engine) => {
    it.each([
      ['aes-ecb', 'ecb', 986],
      ['aes-cbc', 'cbc', 362],
      ['aes-cfb8', 'cfb8', 362],
      ['aes-cfb128', 'cfb', 362],
      ['aes-ofb', 'ofb', 362],
      ['aes-ctr', 'ctr', 9],
    ])('passes %s', (folder, name, count) => {
      const records = recordsOf(folder, 'COUNT');
      expect(records).toHaveLength(count);
      for (const { KEY, IV = '', PLAINTEXT, CIPHERTEXT } of records) {
        const create = () => MODES[name](aes(fromHex(KEY)), fromHex(IV), { padding: 'none' });
        expect(create().provider).toBe(engine);
        expectBothWays(create(), PLAINTEXT, CIPHERTEXT);
        // Nine copies reach the code for many blocks at once.
        if (name === 'ecb') expectBothWays(create(), PLAINTEXT.repeat(9), CIPHERTEXT.repeat(9));
      }
    });

    it('passes aes-cts', () => {
      const acvp = readVectorJson('standards/aes-cts/acvp-AES-CBC-CS3.json').testGroups.flatMap(({ tests }) => tests);
      const cases = [...acvp, ...readVectorJson('standards/aes-cts/rfc-3962.json')];
      expect(cases).toHaveLength(113);
      for (const { key, iv, pt, ct, plaintext = pt, ciphertext = ct } of cases) {
        const mode = cbcCts(aes(fromHex(key)), fromHex(iv));
        expect(mode.provider).toBe(engine);
        expectBothWays(mode, plaintext, ciphertext);
      }
    });

    it('passes aes-gcm', () => {
      const records = recordsOf('aes-gcm', 'Count');
      expect([records.length, records.filter((record) => 'FAIL' in record).length]).toEqual([3150, 788]);
      for (const { Key, IV, AAD, PT, CT, Tag, FAIL } of records) {
        const mode = gcm(aes(fromHex(Key)), fromHex(IV), { aad: fromHex(AAD), tagLength: Tag.length / 2 });
        expect(mode.provider).toBe(engine);
        if (FAIL === undefined) expectBothWays(mode, PT, CT + Tag);
        else expect(errorCode(() => mode.decrypt(fromHex(CT + Tag)))).toBe('AUTHENTICATION_FAILED');
      }
    });
  });
});
