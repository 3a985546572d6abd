import { execFileSync, spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { argon2id as nobleArgon2id } from '@noble/hashes/argon2.js';
import { bcrypt, hashPassword, needsRehash, verifyPassword } from '@x/password';
import { shaCrypt } from '@x/shalg-auth';
import {
  arbitraryDamage,
  describeEachEngine,
  describeWithProgram,
  errorCode,
  rejectionCode,
  temporaryFolder,
} from '@x-tools/testkit';
import fc from 'fast-check';
import { argon2Verify } from 'hash-wasm';
import { describe, expect, it } from 'vitest';

// Hashes of "sesame" by `argon2 -id`, `htpasswd -B`, `openssl passwd`, and PBKDF2 in Django's form.
const ARGON2 = '$argon2id$v=19$m=64,t=1,p=2$c2FsdHNhbHQ$o83BTm/03R3cgwjnIrQwOQ9VyBcMwK+dHitsV0XK9p4';
const BCRYPT = '$2y$04$VGDCBHrcrqFbk0N/r4e5K.5JtBlxqBgAsX2RgQmOXJGurd4MAdTJ2';
const SHA256_CRYPT = '$5$saltsalt$Arv3XkXcPR5LHLrzVCBdKV5hwRocYIyFvUvGa9tbc06';
const SHA512_CRYPT =
  '$6$saltsalt$g3uPFdehVnKoLXdidvSAg1zlVgYomPr0X/xgdXSBn2LuxZUOGgYW4IULZkguZ77fzYteIur49AGHmF9iek6Sf1';
const DJANGO = 'pbkdf2_sha256$1000$saltsalt$b1sSN7v0pV6yqCwkohsSs5IT/7joKePbt3l5oxs1ch4=';
const SAMPLES = [ARGON2, BCRYPT, SHA256_CRYPT, SHA512_CRYPT, DJANGO];
const CHEAP = { memory: 64, iterations: 1, parallelism: 2 };
const [COMPOSED, DECOMPOSED] = ['caf\u00e9', 'cafe\u0301'];

const unpadded = (bytes) => Buffer.from(bytes).toString('base64').replace(/=/g, '');

describeEachEngine('stored passwords', () => {
  it.each(SAMPLES)('verifies %s', async (stored) => {
    expect(await verifyPassword('sesame', stored)).toBe(true);
    expect(await verifyPassword(Buffer.from('sesame'), `${stored}  \n`)).toBe(true);
    for (const wrong of ['Sesame', 'sesame ', '']) expect(await verifyPassword(wrong, stored)).toBe(false);
  });

  it('writes NFC, as hash-wasm verifies it', async () => {
    const hash = await hashPassword(DECOMPOSED, CHEAP);
    expect(await argon2Verify({ password: COMPOSED, hash })).toBe(true);
    for (const typed of [COMPOSED, DECOMPOSED]) expect(await verifyPassword(typed, hash)).toBe(true);
    expect(await hashPassword(DECOMPOSED, CHEAP)).not.toBe(hash);
  });
});

describe('hashPassword', () => {
  it("defaults to RFC 9106's second choice", async () => {
    const stored = await hashPassword('sesame');
    expect(stored).toMatch(/^\$argon2id\$v=19\$m=65536,t=3,p=4\$[^$]{22}\$[^$]{43}$/);
    expect([stored.length, needsRehash(stored)]).toEqual([97, false]);
  });

  it.each([
    [{ memoryCost: 19_456 }, /write memory instead/],
    [{ rounds: 12 }, /the cost of Argon2 is/],
    [{ secret: 'pepper' }, /for a pepper/],
    [{ salt: 'saltsalt' }, /random salt/],
    [{ type: 0 }, /writes Argon2id/],
    [{ memory: 2 ** 26 }, /KiB needs 68719476736 bytes/],
    [10, /options must be an object/],
  ])('refuses %j', (options, message) => expect(hashPassword('a', options)).rejects.toThrow(message));

  it('refuses a lone surrogate, which any other would match, but verifies what another program made of one', async () => {
    expect(await rejectionCode(hashPassword('a\ud83d', CHEAP))).toBe('INVALID_ARGUMENT');
    expect(await rejectionCode(bcrypt('a\ud83d', { cost: 4 }))).toBe('INVALID_ARGUMENT');
    expect(await verifyPassword('a\ud83d', await hashPassword(Buffer.from('a\ud83d'), CHEAP))).toBe(true);
  });

  it('composes long text in any script, and a flood of combining marks', async () => {
    for (const long of ['密码😀한e\u0301'.repeat(500), `a${'\u0301\u0316'.repeat(1000)}`]) {
      expect(await verifyPassword(Buffer.from(long.normalize()), await hashPassword(long, CHEAP))).toBe(true);
    }
  });
});

describe('verifyPassword', () => {
  it('takes maxPasswordSize, which its error for SHA-crypt names', async () => {
    const [password, limit] = ['x'.repeat(4097), { maxPasswordSize: 4097 }];
    const stored = shaCrypt(password, '$5$rounds=1000$salt', limit);
    await expect(verifyPassword(password, stored)).rejects.toThrow('maxPasswordSize');
    expect(await verifyPassword(password, stored, limit)).toBe(true);
  });

  it('tries the text as typed too, for hashes of programs that did not normalise', async () => {
    const hashes = [await bcrypt(DECOMPOSED, { cost: 4 }), shaCrypt(DECOMPOSED)];
    for (const stored of [...hashes, await hashPassword(Buffer.from(DECOMPOSED), CHEAP)]) {
      expect([await verifyPassword(DECOMPOSED, stored), await verifyPassword(COMPOSED, stored)]).toEqual([true, false]);
    }
  });

  it('reads parameters in any order, padding, and associated data', async () => {
    for (const list of ['m=64,p=2,t=1', 'p=2,t=1,m=64']) {
      expect(await verifyPassword('sesame', ARGON2.replace('m=64,t=1,p=2', list))).toBe(true);
    }
    expect(await verifyPassword('sesame', `${ARGON2.replace('HQ$', 'HQ=$')}=`)).toBe(true);
    const tag = nobleArgon2id('sesame', 'saltsalt', { m: 8, t: 1, p: 1, personalization: 'row 1' });
    const stored = `$argon2id$v=19$m=8,t=1,p=1,data=${unpadded('row 1')}$c2FsdHNhbHQ$${unpadded(tag)}`;
    expect(await verifyPassword('sesame', stored)).toBe(true);
  });

  it('ignores the spare bits of a bcrypt salt', async () => {
    expect(await verifyPassword('sesame', BCRYPT.replace('K.5', 'KN5'))).toBe(true);
  });

  it.each([
    ...['', 'sesame', '!', `!${SHA512_CRYPT}`, '5f4dcc3b5aa765d61d8327deb882cf99', '$2c$05$', '$6$salt'],
    ...SAMPLES.map((stored) => stored.slice(0, -2)),
    ...['m=15,t=1,p=2', 'm=64,t=0,p=2', 'm=64,t=1', 'm=64,t=1,p=2,p=2', 'm=064,t=1,p=2', 'm=64,t=1,p=2,x=1'].map(
      (list) => ARGON2.replace('m=64,t=1,p=2', list),
    ),
    ARGON2.replace('c2FsdHNhbHQ', 'c2FsdA'),
    ARGON2.replace(/[^$]*$/, ''),
    BCRYPT.replace('04', '03'),
    BCRYPT.replace('04', '32'),
    DJANGO.replace('1000', '0'),
    DJANGO.replace(/[^$]*$/, ''),
  ])('calls %j malformed, without quoting it', async (stored) => {
    const error = await verifyPassword('sesame', stored).catch((caught) => caught);
    expect(error.code).toBe('INVALID_FORMAT');
    expect(error.message).not.toMatch(/sesame|c2FsdH|VGDCB|5f4dcc/);
    expect(errorCode(() => needsRehash(stored))).toBe('INVALID_FORMAT');
  });

  it.each([
    ['$y$j9T$salt$hash', /yescrypt/],
    ['$apr1$salt$hash', /MD5/],
    [BCRYPT.replace('2y', '2x'), /faulty early form/],
    [DJANGO.replace('sha256', 'sha1'), /another form of PBKDF2/],
    [`argon2${ARGON2}`, /remove the label/],
    [`bcrypt$${BCRYPT}`, /remove the label/],
    [`{bcrypt}${BCRYPT}`, /remove the label/],
    [ARGON2.replace('v=19', 'v=20'), /version 16 or 19/],
    [ARGON2.replace('p=2', 'p=2,keyid=AAAA'), /secret key/],
  ])('names the scheme of %s', async (stored, message) => {
    await expect(verifyPassword('sesame', stored)).rejects.toMatchObject({
      code: 'UNSUPPORTED',
      message: expect.stringMatching(message),
    });
  });

  it('explains swapped arguments, and refuses a missing hash or password', async () => {
    await expect(verifyPassword(ARGON2, 'sesame')).rejects.toThrow(/the password comes first/);
    expect(await rejectionCode(verifyPassword('sesame', undefined))).toBe('INVALID_ARGUMENT');
    expect(await rejectionCode(verifyPassword(undefined, ARGON2))).toBe('INVALID_ARGUMENT');
    expect(await rejectionCode(verifyPassword(['sesame'], ARGON2))).toBe('INVALID_ARGUMENT');
  });

  it.each([
    ['maxMemory', ARGON2, 65_536, ARGON2.replace('m=64', 'm=2097153')],
    ['maxWork', ARGON2, 65_536, ARGON2.replace('t=1', 't=262145')],
    ['maxCost', BCRYPT, 4, BCRYPT.replace('04', '19')],
    ['maxRounds', SHA512_CRYPT, 5000, SHA512_CRYPT.replace('$6$', '$6$rounds=10000001$')],
    ['maxIterations', DJANGO, 1000, DJANGO.replace('1000', '10000001')],
  ])('applies %s', async (option, stored, needed, costly) => {
    const refusal = { code: 'LIMIT_EXCEEDED', message: expect.stringContaining(`${option} raises it`) };
    await expect(verifyPassword('sesame', costly)).rejects.toMatchObject(refusal);
    await expect(verifyPassword('sesame', stored, { [option]: needed - 1 })).rejects.toMatchObject(refusal);
    for (const limit of [needed, Infinity])
      expect(await verifyPassword('sesame', stored, { [option]: limit })).toBe(true);
    expect(needsRehash(costly)).toBe(true);
  });

  it.each(SAMPLES)('throws only CryptoError on damage to %s, and accepts no other password', async (stored) => {
    const limits = { maxWork: 2 ** 20, maxCost: 5, maxRounds: 5000, maxIterations: 5000 };
    const survives = async (damaged) => {
      const answer = verifyPassword('other', Buffer.from(damaged).toString('latin1'), limits);
      if (!(await rejectionCode(answer))) expect(await answer).toBe(false);
    };
    await fc.assert(fc.asyncProperty(arbitraryDamage(Buffer.from(stored)), survives), { numRuns: 150 });
  });
});

describe('needsRehash', () => {
  it('is false only for Argon2id, version 19, at the given cost', () => {
    expect(needsRehash(ARGON2, CHEAP)).toBe(false);
    const others = [ARGON2.replace('2id', '2i'), ARGON2.replace('v=19$', ''), ARGON2.replace(/[^$]*$/, 'AAAAAAAA')];
    for (const stored of [...others, ...SAMPLES.slice(1)]) expect(needsRehash(stored, CHEAP), stored).toBe(true);
    for (const change of [{ memory: 32 }, { memory: 128 }, { iterations: 2 }, { parallelism: 1 }]) {
      expect(needsRehash(ARGON2, { ...CHEAP, ...change })).toBe(true);
    }
  });
});

describeWithProgram('argon2', "beside the reference's argon2", () => {
  const reference = (password, ...args) =>
    execFileSync('argon2', [...args, '-e'], { input: password })
      .toString()
      .trim();

  it.each(
    ['-i', '-d', '-id'].flatMap((type) => [
      [type, '10'],
      [type, '13'],
    ]),
  )('verifies %s -v %s', async (type, version) => {
    const stored = reference(
      'pässword',
      'some salt',
      type,
      '-v',
      version,
      '-k',
      '100',
      '-t',
      '2',
      '-p',
      '3',
      '-l',
      '70',
    );
    expect([await verifyPassword('pässword', stored), await verifyPassword('password', stored)]).toEqual([true, false]);
  });

  it('writes what it writes', async () => {
    // Its salt is an argument, so the random bytes go through the shell, and must hold no zero or line feed.
    let stored, salt;
    do {
      stored = await hashPassword('pässword', CHEAP);
      salt = Buffer.from(stored.split('$')[4], 'base64');
    } while (salt.includes(0) || salt.includes(10));
    const escaped = Array.from(salt, (byte) => `\\${byte.toString(8)}`).join('');
    const line = `argon2 "$(printf '${escaped}')" -id -k 64 -t 1 -p 2 -e`;
    expect(execFileSync('sh', ['-c', line], { input: 'pässword' }).toString().trim()).toBe(stored);
  });
});

describeWithProgram('htpasswd', 'beside htpasswd', () => {
  const file = join(temporaryFolder(), 'htpasswd');

  it.each(['-B', '-2', '-5'])('verifies what %s writes', async (scheme) => {
    const password = 'pässword'.repeat(10);
    const line = execFileSync('htpasswd', ['-ni', scheme, 'ada'], { input: password }).toString();
    expect(await verifyPassword(password, line.slice('ada:'.length))).toBe(true);
  });

  it('writes what it verifies', async () => {
    writeFileSync(file, `ada:${await bcrypt('pässword', { cost: 5 })}\n`);
    const statusOf = (input) => spawnSync('htpasswd', ['-vi', file, 'ada'], { input }).status;
    expect([statusOf('pässword'), statusOf('password')]).toEqual([0, 3]);
  });
});
