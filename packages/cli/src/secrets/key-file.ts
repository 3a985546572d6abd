import { decodeText, hex } from '@x/encoding';
import type { Bytes } from '@x/types';
import { reasonOf } from '../failure.js';
import { readSmallFile } from '../io/input.js';
import type { PassphraseOptions } from './passphrase.js';

/** Where `encrypt` and `decrypt` get their secret. At most one is set. */
export interface SecretOptions extends PassphraseOptions {
  keyFile?: string;
}

const EXPECTED = 'a key file must hold 64 or 32 hex digits, as xcrypto keygen writes them';

function parseKey(file: Uint8Array): Bytes {
  const text = decodeText(file, { replaceInvalid: true });
  if (text.includes('-----BEGIN ')) throw new Error(`${EXPECTED}; this is PEM, as for sign and verify`);
  let key: Bytes;
  try {
    key = hex.decode(text);
  } catch (cause) {
    throw new Error(`${EXPECTED} (${reasonOf(cause)}); for a passphrase, use --passphrase-file`, { cause });
  }
  if (key.length !== 32 && key.length !== 16) throw new Error(`${EXPECTED}; this one has ${2 * key.length}`);
  return key;
}

/** Reads the key of `encrypt` and `decrypt`. */
export function readKeyFile(name: string): Promise<Bytes> {
  return readSmallFile(name, parseKey);
}
