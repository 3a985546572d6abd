// Reads the key files of sign, verify and pubkey.
import { decodeText } from '@x/encoding';
import { findProtectedKey } from '@x/encoding/keys';
import { importKey, isProtectedKey, unlockKey, type AnyPrivateKey, type AnyPublicKey } from '@x/keys';
import { CryptoError } from '@x/types';
import { Failure, REJECTED, TROUBLE } from '../failure.js';
import { Input } from '../io/input.js';
import { passphraseQuestion, readPassphrase, type PassphraseOptions } from '../secrets/passphrase.js';

export const MAKE_SIGNING_KEY = 'make a signing key with xcrypto keygen --curve ed25519';

/** The libraries advise programs. Each of these says what a user of the command can do instead. */
const ADVICE: [pattern: RegExp, replacement: string][] = [
  [/\. importKey .*/, ''],
  [/choose one by its kid.*/, 'take out the one that you mean'],
  [/maxRounds raises it/, 'lower it with "ssh-keygen -p -a 100 -f FILE"'],
  [/max\w+ raises it/, 'lower it with "openssl pkcs8 -topk8 -in FILE -out NEW"'],
  [/only encrypts and decrypts age files/, `$&; ${MAKE_SIGNING_KEY}`],
];

/** A key file that has been read, but not yet understood. */
export interface KeyFile {
  label: string;
  bytes: Uint8Array;
  /** The bytes as text, whether or not they are any. */
  text: string;
}

export async function loadKeyFile(name: string, { passphraseFile }: PassphraseOptions): Promise<KeyFile> {
  const input = new Input(name, passphraseFile);
  const bytes = await input.readAll();
  return { label: input.label, bytes, text: decodeText(bytes, { replaceInvalid: true }) };
}

function explain({ label, text }: KeyFile, error: CryptoError): Failure {
  if (text.trim() === '') return new Failure(`${label}: is empty`);
  if (/^([\da-f]{32}){1,2}$/i.test(text.trim())) {
    return new Failure(`${label}: is a bare hex key, as for encrypt, and names no curve; ${MAKE_SIGNING_KEY}`);
  }
  const message = ADVICE.reduce((said, [pattern, advice]) => said.replace(pattern, advice), error.message);
  return new Failure(`${label}: ${message}`, error.code === 'WRONG_KEY' ? REJECTED : TROUBLE);
}

async function blaming<T>(file: KeyFile, read: () => Promise<T> | T): Promise<T> {
  try {
    return await read();
  } catch (error) {
    throw error instanceof CryptoError ? explain(file, error) : error;
  }
}

/** Returns the file's key, and gets its passphrase only if it has one. */
export function readKey(file: KeyFile, options: PassphraseOptions): Promise<AnyPrivateKey | AnyPublicKey> {
  return blaming(file, async () => {
    if (!isProtectedKey(file.bytes)) return importKey(file.bytes);
    return unlockKey(file.bytes, await readPassphrase(options, false, passphraseQuestion(file.label)));
  });
}

/** A protected OpenSSH key holds its public half in the clear, so nobody is asked. A passphrase that is given is checked. */
export async function readPublicKey(file: KeyFile, options: PassphraseOptions): Promise<AnyPublicKey> {
  const locked = await blaming(file, () => findProtectedKey(file.bytes));
  const isClear = locked?.format === 'openssh' && (options.passphraseFile ?? options.passphraseEnv) === undefined;
  const key = await readKey(isClear ? { ...file, bytes: locked.publicBlob } : file, options);
  return key.type === 'private' ? key.publicKey : key;
}
