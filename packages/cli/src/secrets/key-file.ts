import type { Bytes } from '@x/types';
import { concerning } from '../failure.js';
import { readSmallFile } from '../io/input.js';
import { parseKeyFile, parseKeyText } from './key-text.js';
import { readVariable, type PassphraseOptions } from './passphrase.js';

/** Where `encrypt` and `decrypt` get a key or a passphrase. At most one is set. */
export interface SecretOptions extends PassphraseOptions {
  keyFile?: string;
  keyEnv?: string;
}

/** The option that names a key, if one does. */
export function keyOption({ keyFile, keyEnv }: SecretOptions): string | undefined {
  return keyFile !== undefined ? '--key-file' : keyEnv !== undefined ? '--key-env' : undefined;
}

/** Reads the key of `encrypt` and `decrypt`, if the options name one. */
export async function readKey({ keyFile, keyEnv }: SecretOptions): Promise<Bytes | undefined> {
  if (keyFile !== undefined) return readSmallFile(keyFile, parseKeyFile);
  if (keyEnv === undefined) return undefined;
  const text = readVariable('--key-env', keyEnv);
  return concerning(keyEnv, () => parseKeyText(text));
}
