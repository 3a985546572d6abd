import type { Hash } from '@x/types';
import type { HotpOptions } from './code.js';
import type { OtpSecret } from './secret.js';

/** What `formatOtpUri` writes into an address. */
export interface OtpAccountOptions extends HotpOptions {
  /** `totp` by default. */
  type?: 'totp' | 'hotp';
  secret: OtpSecret;
  /** Whose account it is, such as an e-mail address. */
  account: string;
  /** The service that the account is with. */
  issuer?: string;
  /** For `totp`: in seconds, 30 by default. */
  period?: number;
  /** For `hotp`: the first counter, 0 by default. */
  counter?: number | bigint;
}

/** What every `otpauth://` address tells. */
export interface OtpAccountBase {
  /** In upper-case base32. It is hidden from `JSON.stringify` and Node's `console.log`: store the address instead. */
  secret: string;
  account: string;
  issuer?: string;
  hash: Hash;
  digits: number;
}

/** An account with time-based codes. It serves as the options of `totp` and `verifyTotp`. */
export interface TotpAccount extends OtpAccountBase {
  type: 'totp';
  period: number;
}

/** An account with counter-based codes. It serves as the options of `hotp` and `verifyHotp`. */
export interface HotpAccount extends OtpAccountBase {
  type: 'hotp';
  /** A `bigint` only past `Number.MAX_SAFE_INTEGER`. */
  counter: number | bigint;
}

/** What `parseOtpUri` reads from an address, with the defaults filled in. */
export type OtpAccount = TotpAccount | HotpAccount;
