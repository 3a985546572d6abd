/** What went wrong, for programs to match on. */
export type CryptoErrorCode =
  | 'INVALID_ARGUMENT'
  | 'INVALID_KEY'
  | 'INVALID_IV'
  | 'INVALID_FORMAT'
  | 'INVALID_STATE'
  | 'WRONG_KEY'
  | 'AUTHENTICATION_FAILED'
  | 'LIMIT_EXCEEDED'
  | 'UNSUPPORTED';

/** The error that x-crypto throws. Its message never holds a secret. */
export class CryptoError extends Error {
  override readonly name = 'CryptoError';
  readonly code: CryptoErrorCode;

  constructor(code: CryptoErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
  }

  /** Makes `instanceof` hold across the ESM and CommonJS copies of this class. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this !== CryptoError) return Function.prototype[Symbol.hasInstance].call(this, value);
    return value instanceof Error && value.name === 'CryptoError' && 'code' in value;
  }
}
