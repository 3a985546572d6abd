import { Failure } from '../failure.js';
import { checkSeparate } from '../io/input.js';
import { STANDARD_STREAM } from '../io/names.js';
import type { HmacKeyFormat } from '../secrets/hmac-key.js';
import { algorithmNamed, type Algorithm } from './algorithms.js';

/** The options that `hash` and `check` share. */
export interface DigestOptions {
  algorithm: string;
  hmacKeyFile?: string;
  hmacKeyFormat?: HmacKeyFormat;
}

/** Finds the algorithm and reads the key, if there is one. */
export async function resolveDigestOptions(
  { algorithm: name, hmacKeyFile, hmacKeyFormat }: DigestOptions,
  inputs: string[],
): Promise<{ algorithm: Algorithm; key?: Uint8Array }> {
  const algorithm = algorithmNamed(name, hmacKeyFile !== undefined);
  if (hmacKeyFile === undefined) {
    if (hmacKeyFormat) throw new Failure('--hmac-key-format needs --hmac-key-file');
    return { algorithm };
  }
  if (inputs.includes(STANDARD_STREAM)) checkSeparate(STANDARD_STREAM, hmacKeyFile);
  const { readHmacKey } = await import('../secrets/hmac-key.js');
  return { algorithm, key: await readHmacKey(hmacKeyFile, hmacKeyFormat) };
}
