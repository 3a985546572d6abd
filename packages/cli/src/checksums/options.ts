import { Failure } from '../failure.js';
import { STANDARD_STREAM } from '../io/names.js';
import type { HmacKeyFormat } from '../secrets/hmac-key.js';

/** The options that `hash` and `check` share. */
export interface DigestOptions {
  algorithm?: string;
  hmacKeyFile?: string;
  hmacKeyFormat?: HmacKeyFormat;
}

/** Reads the HMAC key, if there is one. */
export async function hmacKeyOf(
  { hmacKeyFile, hmacKeyFormat }: DigestOptions,
  inputs: string[],
): Promise<Uint8Array | undefined> {
  if (hmacKeyFile === undefined) {
    if (hmacKeyFormat) throw new Failure('--hmac-key-format needs --hmac-key-file');
    return undefined;
  }
  if (inputs.includes(STANDARD_STREAM)) (await import('../io/input.js')).checkSeparate(STANDARD_STREAM, hmacKeyFile);
  return (await import('../secrets/hmac-key.js')).readHmacKey(hmacKeyFile, hmacKeyFormat);
}
