// Identity files that have a passphrase of their own. Nothing here needs Node, so the page uses it too.
import { decrypt, type KeyText } from '@x/age';
import { FileHeader } from '@x/age/hazmat';
import { ed25519 } from '@x/curve25519';
import { decodeText } from '@x/encoding';
import { findProtectedKey, readSshBlob } from '@x/encoding/keys';
import { run } from '@x/filters';
import { HEAD_SIZE, recognise } from '../messages/recognise.js';

export interface ProtectedIdentity {
  /** The public half of an OpenSSH key, which needs no passphrase. */
  readonly sshBlob?: Uint8Array;
  /** A wrong passphrase is `WRONG_KEY`. `maxMemory` limits the scrypt of an age file. */
  readonly open: (passphrase: string, maxMemory?: number) => Promise<KeyText>;
}

async function unlockSshKey(bytes: Uint8Array, passphrase: string): Promise<string> {
  const { exportKey, unlockKey } = await import('@x/keys');
  return exportKey(await unlockKey(bytes, passphrase, { curves: [ed25519] }), 'ssh');
}

/** Finds an age file that holds an identity, or an OpenSSH key with a passphrase. */
export function findProtectedIdentity(bytes: Uint8Array): ProtectedIdentity | undefined {
  const { format, unwrap } = recognise(bytes.subarray(0, HEAD_SIZE));
  if (format === 'age') {
    const binary = unwrap ? run(bytes, unwrap()) : bytes;
    const header = new FileHeader();
    if (!header.take(binary)) throw header.cutShort();
    if (header.passphraseCost() === undefined)
      throw new Error('is an age file for recipients, and no identity; decrypt it first');
    return { open: (passphrase, maxMemory) => decrypt(binary, { passphrase, maxMemory }) };
  }
  const starts = decodeText(bytes, { replaceInvalid: true }).match(/^[ \t]*AGE-SECRET-KEY-|-----BEGIN OPENSSH /gim);
  // An OpenSSH key among other identities is left to @x/age, which refuses the file.
  const key = starts?.length === 1 && starts[0].startsWith('-') ? findProtectedKey(bytes) : undefined;
  if (key?.format !== 'openssh') return undefined;
  // Any other type is refused before its passphrase is asked for.
  readSshBlob(key.publicBlob, [ed25519]);
  return { open: (passphrase) => unlockSshKey(bytes, passphrase), sshBlob: key.publicBlob };
}
