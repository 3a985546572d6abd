// age's identity files: plain, an OpenSSH key with or without a passphrase, or an age file that holds a plain one.
import { decrypt, toRecipient, type KeyText } from '@x/age';
import { FileHeader } from '@x/age/hazmat';
import { ed25519 } from '@x/curve25519';
import { decodeText } from '@x/encoding';
import { findProtectedKey, readSshBlob } from '@x/encoding/keys';
import { run } from '@x/filters';
import { about, codeOf, concerning, Failure, REJECTED } from '../failure.js';
import { readSmallFile } from '../io/input.js';
import { inputLabel } from '../io/names.js';
import { HEAD_SIZE, recognise } from '../messages/recognise.js';
import { passphraseQuestion, readPassphrase, wrongPassphrase, type PassphraseOptions } from './passphrase.js';

/** An identity file that has been read, but whose passphrase has not been asked for. */
export interface IdentityFile {
  readonly isProtected: boolean;
  /** The public half of a protected OpenSSH key, which needs no passphrase. */
  readonly sshBlob?: Uint8Array;
  /** Returns the identities, which have been checked. */
  unlock(options: PassphraseOptions): Promise<KeyText>;
}

function checked(label: string, identities: KeyText): KeyText {
  concerning(label, () => toRecipient(identities));
  return identities;
}

function protectedFile(
  label: string,
  open: (passphrase: string) => Promise<KeyText>,
  sshBlob?: Uint8Array,
): IdentityFile {
  async function unlock(options: PassphraseOptions): Promise<KeyText> {
    const passphrase = await readPassphrase(options, false, passphraseQuestion(label));
    try {
      return checked(label, await open(passphrase));
    } catch (error) {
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
    const { format, unwrap } = recognise(bytes.subarray(0, HEAD_SIZE));
    if (format === 'age') {
      const binary = unwrap ? run(bytes, unwrap()) : bytes;
      const header = new FileHeader();
      if (!header.take(binary)) throw header.cutShort();
      if (header.passphraseCost() === undefined)
        throw new Error('is an age file for recipients, and no identity; decrypt it first');
      return protectedFile(label, (passphrase) => decrypt(binary, { passphrase }));
    }
    const isOpenSsh = decodeText(bytes, { replaceInvalid: true }).includes('-----BEGIN OPENSSH');
    const key = isOpenSsh ? findProtectedKey(bytes) : undefined;
    if (key?.format === 'openssh') {
      // Any other type is refused before its passphrase is asked for.
      readSshBlob(key.publicBlob, [ed25519]);
      return protectedFile(label, (passphrase) => unlockSshKey(bytes, passphrase), key.publicBlob);
    }
    const identities = checked(label, bytes);
    return { isProtected: false, unlock: () => Promise.resolve(identities) };
  });
}

async function unlockSshKey(bytes: Uint8Array, passphrase: string): Promise<string> {
  const { exportKey, unlockKey } = await import('@x/keys');
  return exportKey(await unlockKey(bytes, passphrase, { curves: [ed25519] }), 'ssh');
}

export async function readIdentityFiles(names: readonly string[] = []): Promise<IdentityFile[]> {
  const files = [];
  for (const name of names)
    files.push(await readSmallFile(name, (bytes) => inspectIdentityFile(bytes, inputLabel(name))));
  return files;
}
