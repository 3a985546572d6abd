import type { CryptoError } from '@x/types';
import type { ChunkCipher, NewMessage } from '@x/types/engine';
import { createFile, openFile } from '../file.js';
import { HeaderParser } from '../header.js';
import { parseRecipients, type KeyText } from '../keys.js';
import { readDecryption, readEncryption, type DecryptOptions, type EncryptOptions } from '../options.js';
import { findPassphraseStanza } from '../recipients/passphrase.js';
import { SSH_TYPE, sshTag } from '../recipients/x25519.js';

/** Starts a binary file, and gives its header and the keys of its chunks. */
export async function startFile(options: Omit<EncryptOptions, 'armor'>): Promise<NewMessage> {
  return createFile(readEncryption(options));
}

/** Returns the recipients in `text`, each in its plain form. */
export function listRecipients(text: KeyText): string[] {
  return parseRecipients(text).map((recipient) => recipient.text);
}

/** The header of a binary file, which tells what it needs before any secret is asked for. */
export class FileHeader {
  readonly #parser = new HeaderParser();

  /** Takes the next bytes. Once the header is whole, returns the rest of them, and the other methods may be called. */
  take(input: Uint8Array): Uint8Array | undefined {
    return this.#parser.take(input);
  }

  /** The error for a file that ends before its header does. */
  cutShort(): CryptoError {
    return this.#parser.cutShort();
  }

  /** The `logN` of a file under a passphrase, for which scrypt takes 2^`logN` KiB; `undefined` for a file with recipients. */
  passphraseCost(): number | undefined {
    return findPassphraseStanza(this.#parser.header.stanzas)?.logN;
  }

  /** Tells whether the file names this SSH key, in its wire form, as a recipient. */
  namesSshKey(publicBlob: Uint8Array): boolean {
    const tag = sshTag(publicBlob);
    return this.#parser.header.stanzas.some(({ args }) => args[0] === SSH_TYPE && args[1] === tag);
  }

  /** Gives the keys of the chunks. After `WRONG_KEY`, other secrets may be tried. */
  async open(options: DecryptOptions): Promise<ChunkCipher> {
    return openFile(this.#parser.header, readDecryption(options));
  }
}
