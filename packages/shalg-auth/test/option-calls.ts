import * as auth from '@x/shalg-auth';

const secret = 'JBSWY3DPEHPK3PXP';
const SETTING = '$5$rounds=1000$salt';

export const calls = {
  hotp: (options) => auth.hotp(secret, 1, options),
  matchHotp: (options) => auth.matchHotp('996554', secret, 1, options),
  verifyHotp: (options) => auth.verifyHotp('996554', secret, 1, options),
  totp: (options) => auth.totp(secret, options),
  matchTotp: (options) => auth.matchTotp('996554', secret, options),
  verifyTotp: (options) => auth.verifyTotp('996554', secret, options),
  formatOtpUri: (options) => auth.formatOtpUri({ secret, account: 'ada', ...options }),
  shaCryptSetting: (options) => auth.shaCryptSetting(options),
  shaCrypt: (options) => auth.shaCrypt('password', SETTING, options),
  shaCryptAsync: (options) => auth.shaCryptAsync('password', SETTING, options),
  verifyShaCrypt: (options) => auth.verifyShaCrypt('password', SETTING, options),
  verifyShaCryptAsync: (options) => auth.verifyShaCryptAsync('password', SETTING, options),
};
