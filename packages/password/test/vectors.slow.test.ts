import * as password from '@x/password';
import { setEngines } from '@x/types';
import { describeVectors, fromHex, readVectorJson, readVectorRecords, rejectionCode, toHex } from '@x-tools/testkit';
import { expect, it } from 'vitest';
import { ARGON2_ENGINES, describeStrictly } from './engines.js';

const { argon2id, scrypt, verifyPassword } = password;
const GIBIBYTE_IN_KIB = 2 ** 20;

describeVectors('the vectors', () => {
  describeStrictly(
    'Argon2',
    (engine) => {
      it.each(readVectorJson('standards/argon2/rfc-9106.json'))('RFC 9106: $type', async (vector) => {
        const { m: memory, t: iterations, p: parallelism } = vector;
        const fields = [vector.password, vector.salt, vector.secret, vector.associatedData];
        const [message, salt, secret, aad] = fields.map(fromHex);
        const tag = await password[vector.type](message, salt, { memory, iterations, parallelism, secret, aad });
        expect(toHex(tag)).toBe(vector.tag);
      });

      it.each(readVectorRecords('standards/argon2/argon2id.txt', 'COUNT'))('pyca: $COUNT', async (vector) => {
        const [memory, iterations, parallelism, length] = [
          vector.memcost,
          vector.iter,
          vector.lanes,
          vector.length,
        ].map(Number);
        const [message, salt, secret, aad] = [vector.pass, vector.salt, vector.secret ?? '', vector.ad ?? ''].map(
          fromHex,
        );
        const tag = await argon2id(message, salt, { memory, iterations, parallelism, length, secret, aad });
        expect(toHex(tag)).toBe(vector.output);
      });

      const { valid, invalid } = readVectorJson('standards/argon2/phc-strings.json');
      const fitting = valid.filter(
        ({ m, version }) => (m < GIBIBYTE_IN_KIB || engine === 'wasm') && (version === 19 || engine !== 'native'),
      );
      it.each(fitting)('verifies $encoded', async ({ password, encoded }) => {
        expect(await verifyPassword(password, encoded)).toBe(true);
      });

      it.each(invalid)('refuses $encoded', async ({ password, encoded, fault }) => {
        // Node lacks version 16.
        if (engine === 'native') setEngines();
        if (fault === 'wrong-password') expect(await verifyPassword(password, encoded)).toBe(false);
        else expect(await rejectionCode(verifyPassword(password, encoded))).toBe('INVALID_FORMAT');
      });
    },
    ARGON2_ENGINES,
  );

  describeStrictly(
    'bcrypt',
    () => {
      it.each(['openwall', 'pyca', 'favre'])('%s', async (source) => {
        const { valid, invalidSettings = [] } = readVectorJson(`standards/bcrypt/${source}.json`);
        expect(valid.length).toBeGreaterThan(10);
        for (const { password, hash } of valid) expect(await verifyPassword(fromHex(password), hash), hash).toBe(true);
        for (const setting of invalidSettings) {
          expect(await rejectionCode(verifyPassword('', setting + '.'.repeat(31))), setting).toBe('INVALID_FORMAT');
        }
      });
    },
    ['wasm', 'js'],
  );

  describeStrictly('scrypt', () => {
    it.each(readVectorRecords('standards/scrypt/scrypt.txt', 'COUNT'))('RFC 7914: N = $N', async (vector) => {
      const [N, r, p, length] = [vector.N, vector.r, vector.p, vector.LENGTH].map(Number);
      const key = await scrypt(vector.PASSWORD, vector.SALT, { logN: Math.log2(N), r, p, length });
      expect(toHex(key)).toBe(vector.DERIVED_KEY);
    });
  });
});
