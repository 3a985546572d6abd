import { describeWithProgram } from '@x-tools/testkit';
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
