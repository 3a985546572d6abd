import { describeWithProgram } from '@x-tools/testkit';
import { argon2Verify } from 'hash-wasm';
import { describe, expect, it } from 'vitest';
import { sandbox, savedForms } from './harness.js';

const { ok, fails, sh, write } = sandbox();

describe('otp', () => {
  it('reads a secret however it was typed and saved', () => {
    for (const [form, file] of Object.entries(savedForms('jbsw y3dp-ehpk 3pxp\n'))) {
      write('secret', file);
      expect(ok('xcrypto otp --secret-file secret --time 870'), form).toBe('067820\n');
    }
    expect(ok('xcrypto otp --time 1970-01-01T01:00:59+01:00', 'JBSWY3DPEHPK3PXP')).toBe('996554\n');
  });

  it('refuses what would give a wrong code', () => {
    for (const time of ['2030-01-31T12:00', '2030-02-30T12:00Z', '1e3', '']) {
      fails(`xcrypto otp --time '${time}'`, 2, /--time must be/, 'JBSWY3DPEHPK3PXP');
    }
    fails('xcrypto otp', 2, /must be the only line/, 'mail\nJBSWY3DPEHPK3PXP\n');
    fails('xcrypto otp', 2, /standard input: /, '');
  });

  describe("with Google Authenticator's export", () => {
    const ADA = 'otpauth-migration://offline?data=ChcKCkhlbGxvId6tvu8SA2FkYSABKAEwAg%3D%3D';
    const OTHERS = ['Mail:bob', 'Bank:bob', 'e%1b[2Jve'].map(
      (label) => `otpauth://hotp/${label}?secret=JBSWY3DPEHPK3PXP&counter=29`,
    );
    const ALL = [`QR-Code:${ADA}`, '', ...OTHERS].join('\r\n');

    it('prints the code of one account, and lists several', () => {
      expect(ok('xcrypto otp --time 59', ADA)).toBe('996554\n');
      expect(ok('xcrypto otp --time 59', ALL)).toBe(
        '996554  ada\n067820  Mail:bob\n067820  Bank:bob\n067820  e\\x1b[2Jve\n',
      );
    });

    it('picks an account, and never guesses', () => {
      expect(ok('xcrypto otp --time 59 --account ada', ALL)).toBe('996554\n');
      for (const name of ['Bank', 'Mail:bob']) expect(ok(`xcrypto otp --account ${name}`, ALL)).toBe('067820\n');
      fails('xcrypto otp --account bob', 2, /2 accounts have the name/, ALL);
      fails('xcrypto otp --account zed', 2, /no account has the name/, ALL);
      fails('xcrypto otp --account ada', 2, /leave out --account/, 'JBSWY3DPEHPK3PXP');
    });

    it('says what is missing or damaged', () => {
      // The same account, followed by a count of two parts.
      const { stdout, stderr } = sh('xcrypto otp --time 59', ADA.replace('Ag%3D%3D', 'AhgC'));
      expect([stdout, stderr]).toEqual(['996554\n', expect.stringContaining("1 of the export's 2 QR codes")]);
      fails('xcrypto otp', 2, /address 2: the address must be like .* cut short/, `${ADA}\n${ADA.slice(0, -12)}`);
      fails('xcrypto otp', 2, /the address is Steam's/, 'otpauth://totp/ada?secret=JBSWY3DPEHPK3PXP&issuer=Steam');
    });
  });

  describeWithProgram('oathtool', 'beside oathtool', () => {
    it('follows the settings of an address', () => {
      const secret = 'GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ';
      const address = `otpauth://totp/Example:alice?secret=${secret}&algorithm=SHA512&digits=8&period=60`;
      expect(ok('xcrypto otp --time 2000000000', address)).toBe(
        ok(`oathtool --totp=sha512 -b -d 8 -s 60 -N @2000000000 ${secret}`),
      );
      expect(ok('xcrypto otp', `otpauth://hotp/a?secret=${secret}&counter=7`)).toBe(ok(`oathtool -b -c 7 ${secret}`));
    });

    it('uses the clock', () => {
      const [before, code, after] = ok('t="oathtool --totp -b MFRGGZDF"; $t; echo MFRGGZDF | xcrypto otp; $t').split(
        '\n',
      );
      expect([before, after]).toContain(code);
    });
  });
});

describeWithProgram('openssl', 'passwd beside openssl passwd', () => {
  it.each([
    ['', '6', /^\$6\$[^$]{16}\$/],
    ['--scheme 5 --rounds 1234', '5', /^\$5\$rounds=1234\$/],
  ])('makes a hash that openssl makes too %s', (options, scheme, shape) => {
    const hash = ok(`xcrypto passwd ${options}`, 'pässword \r\n');
    expect(hash).toMatch(shape);
    expect(ok(`openssl passwd -${scheme} -salt '${hash.slice(3, hash.lastIndexOf('$'))}' 'pässword '`)).toBe(hash);
  });

  it('verifies', () => {
    const verify = `xcrypto passwd --verify '${sh('openssl passwd -6 sesame').stdout.trim()}'`;
    expect(ok(verify, 'sesame\n')).toBe('Verified OK\n');
    fails(verify, 1, /does not match/, 'Sesame\n');
    fails("xcrypto passwd --verify '$y$j9T$salt$hash'", 2, /yescrypt/, 'sesame');
    fails('xcrypto passwd --verify $6$salt$hash.', 2, /single quotes/, 'sesame');
  });
});

describe('passwd', () => {
  it.each([
    '$argon2id$v=19$m=64,t=1,p=2$c2FsdHNhbHQ$o83BTm/03R3cgwjnIrQwOQ9VyBcMwK+dHitsV0XK9p4',
    '$2y$04$VGDCBHrcrqFbk0N/r4e5K.5JtBlxqBgAsX2RgQmOXJGurd4MAdTJ2',
    'pbkdf2_sha256$1000$saltsalt$b1sSN7v0pV6yqCwkohsSs5IT/7joKePbt3l5oxs1ch4=',
  ])('verifies %s', (hash) => {
    expect(ok(`xcrypto passwd --verify '${hash}'`, 'sesame\n')).toBe('Verified OK\n');
    fails(`xcrypto passwd --verify '${hash}'`, 1, /does not match/, 'Sesame\n');
    fails(`xcrypto passwd --verify "${hash}"`, 2, /single quotes/, 'sesame\n');
  });

  it('makes an Argon2id hash that hash-wasm verifies', async () => {
    const hash = ok(
      'xcrypto passwd --scheme argon2id --memory 100 --iterations 2 --parallelism 3',
      'pässword\n',
    ).trim();
    expect(hash).toMatch(/^\$argon2id\$v=19\$m=100,t=2,p=3\$/);
    expect(await argon2Verify({ password: 'pässword', hash })).toBe(true);
  });

  describeWithProgram('htpasswd', 'beside htpasswd', () => {
    it('makes a bcrypt hash that it verifies', () => {
      expect(ok('echo "ada:$(xcrypto passwd --scheme bcrypt --cost 5)" | tee users', 'sesame')).toMatch(
        /^ada:\$2b\$05\$/,
      );
      expect(sh('htpasswd -vi users ada', 'sesame').status).toBe(0);
    });
  });

  it.each([
    ['--rounds 10000001', /10000001 rounds, and the limit is 10000000; --any-cost lifts it/],
    ['--rounds 999', /--rounds must be an integer from 1000/],
    ['--scheme bcrypt --cost 19', /--any-cost lifts it/],
    ['--scheme bcrypt --rounds 10', /--rounds does not go with --scheme bcrypt, which takes --cost/],
    ['--scheme argon2id --memory 8', /--memory \(in KiB, with parallelism 4\) must be/],
    ['--memory 65536', /--memory does not go with --scheme 6/],
    [`--verify '$2y$04$VGDCBHrcrq'`, /the value of --verify is a damaged bcrypt hash/],
  ])('refuses %s before it reads a password', (options, message) => fails(`xcrypto passwd ${options}`, 2, message));

  it('gives advice that works', () => {
    fails('xcrypto passwd --scheme bcrypt', 2, /72 bytes .* --scheme argon2id takes any length/, 'a'.repeat(73));
    fails('xcrypto passwd', 2, /4096 bytes .* --scheme argon2id takes any length/, 'a'.repeat(4097));
    ok('xcrypto passwd --scheme argon2id --memory 32', 'a'.repeat(4097));
    // Past the limit the work would take long; that it asks for the password shows that the cost was accepted.
    const costly = `--verify '$2y$19$VGDCBHrcrqFbk0N/r4e5K.5JtBlxqBgAsX2RgQmOXJGurd4MAdTJ2'`;
    fails(`xcrypto passwd ${costly}`, 2, /--any-cost lifts it/);
    for (const options of [costly, '--rounds 10000001']) fails(`xcrypto passwd ${options} --any-cost`, 2, /is empty/);
  });
});
