import { bcrypt, verifyPassword } from '@x/password';
import { bcryptPbkdf } from '@x/password/hazmat';
import { fromHex, rejectionCode, toHex } from '@x-tools/testkit';
import fc from 'fast-check';
import { bcryptVerify } from 'hash-wasm';
import { describe, expect, it } from 'vitest';
import { describeStrictly } from './engines.js';

describeStrictly(
  'bcrypt',
  () => {
    // From the tests of Openwall's crypt_blowfish.
    it.each([
      ['552a55', '$2a$05$CCCCCCCCCCCCCCCCCCCCC.E5YPO9kmyuRGyh0XouQYb4YMJKvyOeW'],
      ['', '$2a$05$CCCCCCCCCCCCCCCCCCCCC.7uG0VCzI2bS7j6ymqJi9CdcdxiRTWNy'],
      ['ffffa3', '$2y$05$/OK.fbVrR/bpIqNJ5ianF.CE5elHaaO4EbggVDjb8P19RukzXSM3e'],
      ['aa55'.repeat(36), '$2a$05$/OK.fbVrR/bpIqNJ5ianF.R9xrDjiycxMbQE2bp.vgqlYpW5wx2yy'],
    ])('verifies %s', async (password, stored) => {
      expect(await verifyPassword(fromHex(password), stored)).toBe(true);
      expect(await verifyPassword(fromHex(`01${password}`), stored)).toBe(false);
    });

    it('writes what hash-wasm verifies', async () => {
      const passwords = fc.oneof(...[1, 71].map((n) => fc.uint8Array({ min: 1, minLength: n, maxLength: n + 1 })));
      const verifies = async (password) => {
        const hash = await bcrypt(password, { cost: 4 });
        expect(hash).toMatch(/^\$2b\$04\$.{21}[.Oeu].{31}$/);
        expect(await bcryptVerify({ password, hash })).toBe(true);
      };
      await fc.assert(fc.asyncProperty(passwords, verifies), { numRuns: 10 });
    });

    // From OpenBSD's regression test of bcrypt_pbkdf.
    it.each([
      [4, '5bbf0cc293587f1c3635555c27796598d47e579071bf427e9d8fbe842aba34d9'],
      [
        8,
        'e1367ec5151a33faac4cc1c144cd23fa15d5548493ecc99b9b5d9c0d3b27bec7' +
          '6227ea66088b849b20ab7aa478010246e74bba51723fefa9f9474d6508845e8d',
      ],
    ])('derives as OpenSSH does, in %i rounds', async (rounds, key) => {
      expect(toHex(await bcryptPbkdf('password', 'salt', { rounds, length: key.length / 2 }))).toBe(key);
    });
  },
  ['wasm', 'js'],
);

describe('bcrypt', () => {
  it('refuses more than 72 bytes, which verifyPassword cuts', async () => {
    const longest = 'é'.repeat(36);
    await expect(bcrypt(`${longest}a`, { cost: 4 })).rejects.toMatchObject({ code: 'INVALID_ARGUMENT' });
    const stored = await bcrypt(longest, { cost: 4 });
    expect(await verifyPassword(`${longest} and more`, stored)).toBe(true);
    expect(await verifyPassword(`${longest.slice(1)}è`, stored)).toBe(false);
  });

  it('picks a new salt each time', async () => {
    expect(await bcrypt('a', { cost: 4 })).not.toBe(await bcrypt('a', { cost: 4 }));
  });

  it.each([
    [{ cost: 3 }, 'INVALID_ARGUMENT'],
    [{ cost: 32 }, 'INVALID_ARGUMENT'],
    [{ cost: 19 }, 'LIMIT_EXCEEDED'],
    [{ rounds: 10 }, 'INVALID_ARGUMENT'],
    [{ cost: 4, salt: 'saltsaltsaltsalt' }, 'INVALID_ARGUMENT'],
    [10, 'INVALID_ARGUMENT'],
    ['$2b$10$CCCCCCCCCCCCCCCCCCCCC.', 'INVALID_ARGUMENT'],
  ])('refuses %j', async (options, code) => expect(await rejectionCode(bcrypt('a', options))).toBe(code));

  it.each([
    ['a', { rounds: 2049, length: 32 }, 'LIMIT_EXCEEDED'],
    ['a', { rounds: 1, length: 1025 }, 'INVALID_ARGUMENT'],
    ['', { rounds: 1, length: 32 }, 'INVALID_ARGUMENT'],
  ])('bcryptPbkdf refuses %j with %j', async (password, options, code) => {
    expect(await rejectionCode(bcryptPbkdf(password, 'salt', options))).toBe(code);
  });
});
