import { CryptoError } from '@x/types';
import { unlessMalformed } from '@x/types/engine';
import { checkCurves, type Curves } from './curves.js';
import { withEnvelope, type Envelope, type KeySource } from './envelope.js';
import type { KeyFileCurve, KeyOn } from './interfaces.js';
import { readKeyDer } from './read-der.js';
import { hasCheckNumbers, parseOpenSshFile, readSshSecrets, type SshProtection } from './ssh-private.js';
import { readSshBlob } from './ssh-public.js';

/** A key under a passphrase, taken apart for whoever can decrypt it. */
export type ProtectedKey =
  | {
      format: 'pkcs8';
      /** An `EncryptedPrivateKeyInfo` (RFC 5958, section 3). */
      der: Uint8Array;
    }
  | {
      /** OpenSSL's older form, with RFC 1421 headers. */
      format: 'pem';
      /** The cipher's name, a comma, and the IV in hex. */
      dekInfo: string;
      ciphertext: Uint8Array;
    }
  | {
      format: 'openssh';
      /** The public key in its wire form, which is not encrypted. */
      publicBlob: Uint8Array;
      protection: SshProtection;
      ciphertext: Uint8Array;
    };

/** The result holds copies, since an envelope's bytes are wiped. */
function protectedKeyOf(envelope: Envelope): ProtectedKey | undefined {
  if (envelope.form === 'encrypted-pkcs8') return { format: 'pkcs8', der: envelope.bytes.slice() };
  if (envelope.form === 'encrypted-pem') {
    return { format: 'pem', dekInfo: envelope.dekInfo, ciphertext: envelope.bytes.slice() };
  }
  if (envelope.form !== 'openssh' || !parseOpenSshFile(envelope.bytes).protection) return undefined;
  const { publicBlob, protection, secrets } = parseOpenSshFile(envelope.bytes.slice());
  return protection && { format: 'openssh', publicBlob, protection, ciphertext: secrets };
}

/** Returns the parts of a key under a passphrase, or `undefined` for any other key. What is no key is an error. */
export function findProtectedKey(source: KeySource): ProtectedKey | undefined {
  return withEnvelope(source, protectedKeyOf);
}

/** Refuses, before any passphrase is tried, a key that is known not to be on one of `curves`. */
export function checkProtectedKey(key: ProtectedKey, curves: readonly KeyFileCurve[]): void {
  checkCurves(curves);
  if (key.format === 'openssh') readSshBlob(key.publicBlob, curves);
}

function readPlaintext(key: ProtectedKey, plaintext: Uint8Array, curves: Curves): KeyOn | undefined {
  if (key.format !== 'openssh') return unlessMalformed(() => readKeyDer(plaintext, curves));
  return hasCheckNumbers(plaintext) ? readSshSecrets(plaintext, key.publicBlob, curves) : undefined;
}

/** Reads what `key` decrypted to. `undefined`, or bytes that are no key, are `WRONG_KEY`. */
export function readUnlockedKey<Curve extends KeyFileCurve>(
  key: ProtectedKey,
  plaintext: Uint8Array | undefined,
  curves: readonly Curve[],
): ReturnType<Curve['privateKey']> {
  const unlocked = plaintext && readPlaintext(key, plaintext, curves);
  if (unlocked?.type === 'private') return unlocked as ReturnType<Curve['privateKey']>;
  throw new CryptoError('WRONG_KEY', 'the passphrase is wrong, or the key file is damaged');
}
