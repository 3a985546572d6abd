// age's identity files: plain, an OpenSSH key with or without a passphrase, or an age file that holds a plain one.
import { toRecipient, type KeyText } from '@x/age';
import { about, codeOf, concerning, Failure, REJECTED } from '../failure.js';
import { readSmallFile } from '../io/input.js';
import { inputLabel } from '../io/names.js';
import { passphraseQuestion, readPassphrase, wrongPassphrase, type PassphraseOptions } from './passphrase.js';
import { findProtectedIdentity, type ProtectedIdentity } from './protected-identity.js';

/** An identity file that has been read, but whose passphrase has not been asked for. */
export interface IdentityFile {
  readonly isProtected: boolean;
  /** The public half of a protected OpenSSH key, which needs no passphrase. */
  readonly sshBlob?: Uint8Array;
  /** Returns the identities, which have been checked. */
  unlock(options: PassphraseOptions, maxMemory?: number): Promise<KeyText>;
}

function checked(label: string, identities: KeyText): KeyText {
  concerning(label, () => toRecipient(identities));
  return identities;
}

function protectedFile(label: string, open: ProtectedIdentity['open'], sshBlob?: Uint8Array): IdentityFile {
  async function unlock(options: PassphraseOptions, maxMemory?: number): Promise<KeyText> {
    const passphrase = await readPassphrase(options, false, passphraseQuestion(label));
    try {
      return checked(label, await open(passphrase, maxMemory));
    } catch (error) {
      const cost = codeOf(error) === 'LIMIT_EXCEEDED' ? /logN \d+/.exec(String(error))?.[0] : undefined;
      if (cost) {
        const advice = 'if you trust the file, give decrypt a larger --max-memory, or decrypt the identity first';
        throw new Failure(`${label}: asks for scrypt with ${cost}, which takes too much memory; ${advice}`);
      }
      throw codeOf(error) === 'WRONG_KEY'
        ? new Failure(`${label}: ${wrongPassphrase(passphrase)}`, REJECTED)
        : about(label, error);
    }
  }
  return { isProtected: true, sshBlob, unlock };
}

/** Looks at the bytes of an identity file. A plain one is checked now. */
export function inspectIdentityFile(bytes: Uint8Array, label: string): IdentityFile {
  return concerning(label, () => {
    const found = findProtectedIdentity(bytes);
    if (found) return protectedFile(label, found.open, found.sshBlob);
    const identities = checked(label, bytes);
    return { isProtected: false, unlock: () => Promise.resolve(identities) };
  });
}

export async function readIdentityFiles(names: readonly string[] = []): Promise<IdentityFile[]> {
  const files = [];
  for (const name of names)
    files.push(await readSmallFile(name, (bytes) => inspectIdentityFile(bytes, inputLabel(name))));
  return files;
}
