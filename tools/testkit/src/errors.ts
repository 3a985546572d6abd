import { CryptoError, type CryptoErrorCode } from '@x/types';

/**
 * Returns the code of the `CryptoError` that `action` throws, or `undefined` if it returns. Any other error escapes.
 *
 * @example
 * expect(errorCode(() => aes(new Uint8Array(5)))).toBe('INVALID_KEY');
 */
export function errorCode(action: () => unknown): CryptoErrorCode | undefined {
  try {
    action();
    return undefined;
  } catch (error) {
    if (error instanceof CryptoError) return error.code;
    throw error;
  }
}

/** As `errorCode`, for a promise. */
export function rejectionCode(promise: Promise<unknown>): Promise<CryptoErrorCode | undefined> {
  return promise.then(
    () => undefined,
    (error: unknown) =>
      errorCode(() => {
        throw error;
      }),
  );
}
