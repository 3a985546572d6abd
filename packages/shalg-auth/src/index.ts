/**
 * One-time codes (HOTP, TOTP, `otpauth://`) and the `$5$` and `$6$` password hashes of Unix.
 *
 * @packageDocumentation
 */
export type { HotpOptions } from './otp/code.js';
export { hotp, matchHotp, verifyHotp, type VerifyHotpOptions } from './otp/hotp.js';
export { parseOtpMigration, type OtpMigration } from './otp/migration.js';
export { generateOtpSecret, type OtpSecret } from './otp/secret.js';
export { matchTotp, totp, verifyTotp, type TotpOptions, type VerifyTotpOptions } from './otp/totp.js';
export type * from './otp/account.js';
export { formatOtpUri, parseOtpUri } from './otp/uri.js';
export { shaCryptSetting, type ShaCryptSettingOptions } from './sha-crypt/setting.js';
export * from './sha-crypt/sha-crypt.js';
