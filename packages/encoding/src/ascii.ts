import { CryptoError } from '@x/types';

let decoder: TextDecoder | undefined;

/** Makes a string of ASCII character codes. */
export function asciiToString(codes: Uint8Array): string {
  try {
    return (decoder ??= new TextDecoder()).decode(codes);
  } catch (cause) {
    const message = `this runtime cannot hold ${codes.length} characters in one string; use an encoder()`;
    throw new CryptoError('LIMIT_EXCEEDED', message, { cause });
  }
}
