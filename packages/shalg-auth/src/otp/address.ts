// What otpauth:// and otpauth-migration:// addresses share. An address holds a secret, so no error quotes it.
import { CryptoError } from '@x/types';
import { decodeUtf8Lossy } from '@x/types/engine';
import type { OtpAccount } from './account.js';

/** Unlike `decodeURIComponent`, this keeps a `%` that begins no escape, as careless issuers write it. */
export function percentDecode(text: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (run) =>
    decodeUtf8Lossy(Uint8Array.from(run.slice(1).split('%'), (digits) => parseInt(digits, 16))),
  );
}

/** The parameters after the `?`. React Native's `URLSearchParams` cannot read them. */
export class Parameters {
  readonly #pairs: { name: string; value: string }[];
  readonly #shape: string;

  /**
   * A parameter that was passed over would give wrong codes in silence. So `&amp;`, as copied from a page, separates
   * them too, and a `#` begins a fragment only in the last one: careless issuers leave it unescaped in their names.
   *
   * @param shape - What the address should look like, for errors.
   */
  constructor(query: string, shape: string) {
    const fields = query
      .replace(/#[^#&]*$/, '')
      .replace(/^\?/, '')
      .split(/&(?:amp;)?/);
    this.#pairs = fields.map((field) => {
      const [name, ...value] = field.replace(/\+/g, ' ').split('=');
      return { name: percentDecode(name).toLowerCase(), value: percentDecode(value.join('=')) };
    });
    this.#shape = shape;
  }

  text(name: string): string | undefined {
    const values = this.#pairs.filter((pair) => pair.name === name).map(({ value }) => value);
    if (new Set(values).size > 1) throw malformed(this.#shape, `it gives "${name}" two values`);
    return values[0];
  }

  integer(name: string, fallback: number, min: number, max: number | bigint): bigint {
    const text = this.text(name) || String(fallback);
    if (/^\d{1,20}$/.test(text) && BigInt(text) >= min && BigInt(text) <= max) return BigInt(text);
    throw malformed(this.#shape, `its "${name}" must be an integer from ${min} to ${max}`);
  }
}

export function malformed(shape: string, fault: string): CryptoError {
  return new CryptoError('INVALID_FORMAT', `uri must be like ${shape}; ${fault}`);
}

/**
 * Splits `Issuer:account`. Spaces may follow the colon, and an issuer that is given apart outranks the prefix.
 *
 * @param colon - Where to split, unless the label opens with that issuer.
 */
export function splitLabel(
  label: string,
  given = '',
  colon = label.indexOf(':'),
): { account: string; issuer?: string } {
  const end = given && label.startsWith(`${given}:`) ? given.length : colon;
  const issuer = given || label.slice(0, Math.max(end, 0));
  return { account: label.slice(end + 1).replace(/^ +/, ''), ...(issuer && { issuer }) };
}

export function smallestType(counter: bigint): number | bigint {
  return counter > Number.MAX_SAFE_INTEGER ? counter : Number(counter);
}

export function hideSecret(account: OtpAccount): OtpAccount {
  const show = (): object => ({
    ...account,
    secret: '[hidden]',
    hash: account.hash.algorithm,
    ...(account.type === 'hotp' && typeof account.counter === 'bigint' && { counter: String(account.counter) }),
  });
  return Object.defineProperties(account, {
    toJSON: { value: show },
    [Symbol.for('nodejs.util.inspect.custom')]: { value: show },
  });
}
