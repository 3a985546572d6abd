import { execFileSync } from 'node:child_process';
import { shaCrypt, shaCryptAsync, shaCryptSetting, verifyShaCrypt, verifyShaCryptAsync } from '@x/shalg-auth';
import {
  arbitraryDamage,
  byteContainers,
  describeEachEngine,
  describeVectors,
  describeWithProgram,
  errorCode,
  NOT_BYTES,
  readVectorJson,
  rejectionCode,
  snapshotWasmMemories,
} from '@x-tools/testkit';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

type Case = { password: string; setting: string; hash: string };

const PASSWORD = 'Hello world!';
// From the specification.
const STORED = '$5$saltstring$5B8vYYiY.CVt1RlTTf8KbXBH3hsxY/GNooZaBBGWEc5';

function openssl(scheme: string, salt: string, passwords: string[]) {
  const input = `${passwords.join('\n')}\n`;
  return execFileSync('openssl', ['passwd', `-${scheme}`, '-salt', salt, '-stdin'], { input, encoding: 'utf8' })
    .trim()
    .split('\n');
}

describeEachEngine('SHA-crypt', () => {
  describeVectors('vectors', () => {
    it("the specification's", () => {
      const cases = readVectorJson('standards/sha-crypt/sha-crypt.json') as Case[];
      expect(cases).toHaveLength(14);
      for (const { password, setting, hash } of cases) expect(shaCrypt(password, setting)).toBe(hash);
    });

    it("libshare's", () => {
      const { cases } = readVectorJson('libshare/shcrypt.json') as { cases: Record<string, Case[]> };
      const all = Object.values(cases).flat();
      expect(all).toHaveLength(41);
      for (const { password, setting, hash } of all) {
        if (!hash) expect(['INVALID_FORMAT', 'UNSUPPORTED']).toContain(errorCode(() => shaCrypt(password, setting)));
        else expect(shaCrypt(password, setting.startsWith('$') ? setting : hash.slice(0, 3) + setting)).toBe(hash);
        if (hash) expect(verifyShaCrypt(password, hash)).toBe(true);
      }
    });
  });

  describeWithProgram('openssl', 'beside openssl passwd', () => {
    it.each(['5', '6'])('$%s$ agrees around the edges of blocks, and outside ASCII', (scheme) => {
      const lengths = [1, 3, 4, 15, 16, 23, 24, 31, 32, 33, 47, 48, 63, 64, 65, 128, 207, 208, 223, 224, 255];
      const passwords = [
        'pässwörd',
        'pa\u0308ss',
        '密码😀',
        ...lengths.map((length) => 'abcdefg'.repeat(40).slice(0, length)),
      ];
      const salt = 'rounds=1001$sixteen.letters/';
      expect(passwords.map((password) => shaCrypt(password, `$${scheme}$${salt}`))).toEqual(
        openssl(scheme, salt, passwords),
      );
    });

    it('cuts a salt at 16 bytes, not characters', () => {
      expect([shaCrypt('a', `$5$${'é'.repeat(9)}`)]).toEqual(openssl('5', 'é'.repeat(9), ['a']));
    });
  });
});

describe('making', () => {
  it('uses $6$ and a fresh salt by default', () => {
    const stored = shaCrypt(PASSWORD);
    expect(stored).toMatch(/^\$6\$[./\w]{16}\$[./\w]{86}$/);
    expect(shaCrypt(PASSWORD)).not.toBe(stored);
    expect([verifyShaCrypt(PASSWORD, stored), verifyShaCrypt('Hello world', stored)]).toEqual([true, false]);
    expect(shaCryptSetting({ scheme: '5', rounds: 5000 })).toMatch(/^\$5\$rounds=5000\$[./\w]{16}$/);
  });

  it('takes a password in any container, and leaves it unchanged', () => {
    for (const [name, password] of byteContainers(Buffer.from(PASSWORD))) {
      expect([shaCrypt(password, STORED), shaCrypt(password, STORED)], name).toEqual([STORED, STORED]);
    }
  });

  it.each(['$5$salt', '$6$salt'])('leaves no trace of the password in WebAssembly: %s', (setting) => {
    const [first, second] = ['one password', 'another, much longer than the first'].map((password) => {
      shaCrypt(password, setting);
      return Buffer.concat(snapshotWasmMemories());
    });
    expect(first.equals(second)).toBe(true);
  });

  it('refuses bad arguments', () => {
    const calls = [
      ...NOT_BYTES.flatMap((value) => [() => shaCrypt(value as never), () => verifyShaCrypt('', value as never)]),
      ...[{ rounds: 999 }, { rounds: 1e9 }, { scheme: '1' }].map((options) => () => shaCryptSetting(options as never)),
      () => verifyShaCrypt('', STORED, { maxRounds: NaN }),
    ];
    for (const call of calls) expect(errorCode(call)).toBe('INVALID_ARGUMENT');
    for (const setting of ['', 'salt', '$6', `$6$a${'é'.repeat(8)}`]) {
      expect(errorCode(() => shaCrypt('', setting))).toBe('INVALID_FORMAT');
    }
  });
});

describe('verifying', () => {
  it.each(['', '*', '!', 'x', `!${STORED}`, '$5$', '$5$saltstring$', `${STORED}$`, `${STORED}\n`, STORED.slice(0, -1)])(
    'is false for %j',
    (stored) => expect(verifyShaCrypt(PASSWORD, stored)).toBe(false),
  );

  it('is false for any damage', () => {
    fc.assert(
      fc.property(arbitraryDamage(Buffer.from(STORED)), (damaged) => {
        const stored = Buffer.from(damaged).toString('latin1');
        const code = errorCode(() => expect(verifyShaCrypt(PASSWORD, stored)).toBe(stored === STORED));
        expect([undefined, 'UNSUPPORTED']).toContain(code);
      }),
    );
  });

  it.each([
    ['$y$j9T$salt$hash', 'yescrypt ($y$)'],
    ['$2b$12$saltandhash', 'bcrypt ($2b$)'],
    ['$argon2id$v=19$m=65536,t=3,p=4$salt$hash', 'Argon2'],
    ['$1$salt$hash', 'MD5-crypt'],
    ['abJnggxhB/yWI', 'DES crypt'],
    ['$new$salt$hash', '$new$'],
  ])('names the scheme of %s', (stored, name) => {
    for (const call of [verifyShaCrypt, shaCrypt]) {
      expect(errorCode(() => call('', stored))).toBe('UNSUPPORTED');
      expect(() => call('', stored)).toThrow(name);
    }
  });
});

describe('limits', () => {
  it('on rounds, which an option moves', async () => {
    for (const stored of ['$6$rounds=10000001$salt$x', `$5$rounds=${'9'.repeat(400)}$salt$x`]) {
      expect(errorCode(() => verifyShaCrypt('', stored))).toBe('LIMIT_EXCEEDED');
      expect(errorCode(() => shaCrypt('', stored))).toBe('LIMIT_EXCEEDED');
      expect(await rejectionCode(verifyShaCryptAsync('', stored))).toBe('LIMIT_EXCEEDED');
    }
    expect(errorCode(() => verifyShaCrypt(PASSWORD, STORED, { maxRounds: 4999 }))).toBe('LIMIT_EXCEEDED');
    expect(verifyShaCrypt(PASSWORD, STORED, { maxRounds: 5000 })).toBe(true);
  });

  it('on the bytes of a password, which an option moves', () => {
    const stored = shaCrypt('a'.repeat(4096), '$6$rounds=1000$salt');
    expect(verifyShaCrypt(`${'a'.repeat(4095)}b`, stored)).toBe(false);
    for (const password of ['a'.repeat(4097), 'é'.repeat(2049), `${'a'.repeat(4096)}😀`, new Uint8Array(4097)]) {
      expect(errorCode(() => verifyShaCrypt(password, stored))).toBe('LIMIT_EXCEEDED');
    }
    expect(verifyShaCrypt('a'.repeat(4097), stored, { maxPasswordSize: 4097 })).toBe(false);
    expect(errorCode(() => shaCrypt('abc', stored, { maxPasswordSize: 2 }))).toBe('LIMIT_EXCEEDED');
  });
});

describe('the asynchronous forms', () => {
  it('give the same results side by side, whatever happens to the password meanwhile', async () => {
    const password = Buffer.from(PASSWORD);
    const setting = '$6$rounds=60000$salt';
    const progress: number[] = [];
    const results = Promise.all([
      shaCryptAsync(password, setting, { onProgress: (done) => progress.push(done) }),
      shaCryptAsync('other', setting),
      verifyShaCryptAsync(password, STORED),
      verifyShaCryptAsync('other', STORED),
    ]);
    password.fill(0);
    expect(await results).toEqual([shaCrypt(PASSWORD, setting), shaCrypt('other', setting), true, false]);
    expect(progress).toEqual(progress.toSorted((a, b) => a - b));
    expect([progress.length > 2, progress.at(-1)]).toEqual([true, 1]);
  });

  it('let a timer stop them', async () => {
    const options = { signal: AbortSignal.timeout(5), maxRounds: 1e9 };
    await expect(shaCryptAsync('', '$6$rounds=999999999$salt', options)).rejects.toMatchObject({
      name: 'TimeoutError',
    });
  });
});
