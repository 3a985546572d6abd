import * as age from '@x/age';
import { toTransformStream } from '@x/filters';
import * as memcrypt from '@x/memcrypt';
import { CryptoError, type ByteStreamPair } from '@x/types';
import { describeForeign, type Form } from '../../../../packages/cli/src/messages/recognise.js';
import { parseKeyFile } from '../../../../packages/cli/src/secrets/key-text.js';
import { findProtectedIdentity } from '../../../../packages/cli/src/secrets/protected-identity.js';
import { formOf, lockOf } from '../formats.js';
import { isWrongSecret, Refusal, sentence, wrongPassphrase } from './refusals.js';
import { convert, WITH_PROGRESS } from './streams.js';

const MAX_KEY_FILE_SIZE = 2 ** 20;

async function readIdentities(bytes: Uint8Array, name: string, passphrase: string): Promise<age.KeyText> {
  const locked = findProtectedIdentity(bytes);
  if (!locked) return bytes;
  if (passphrase === '') throw new Refusal(`Enter the passphrase of ${name}.`, 'passphrase');
  return locked.open(passphrase).catch((error: unknown) => {
    throw isWrongSecret(error) ? wrongPassphrase(passphrase, ` for ${name}`) : error;
  });
}

async function decryptorFor({ format }: Form, key: File, passphrase: string): Promise<ByteStreamPair> {
  const bytes = new Uint8Array(await key.slice(0, MAX_KEY_FILE_SIZE + 1).arrayBuffer());
  try {
    if (format !== 'age') return memcrypt.decryptStream({ key: parseKeyFile(bytes) });
    return age.decryptStream({ identities: await readIdentities(bytes, key.name, passphrase) });
  } catch (error) {
    if (error instanceof Refusal) throw error;
    const reason = error instanceof CryptoError ? ` ${sentence(error.message)}` : '';
    throw new Refusal(`This file needs another kind of key than ${key.name}.${reason}`, 'key-file');
  }
}

async function foreign(form: Form): Promise<Refusal | undefined> {
  const description = await describeForeign(form);
  return description === undefined
    ? undefined
    : new Refusal(`The page cannot open this. ${sentence(`it ${description}`)}`);
}

/** Tries each key in turn. A wrong one fails on the header, before the rest is read. */
async function decryptWithKeys(
  open: (decryptor: ByteStreamPair) => Promise<Blob>,
  form: Form,
  keys: File[],
  passphrase: string,
): Promise<Blob> {
  let refusal: Refusal | undefined;
  let isWrongKey = false;
  for (const key of keys) {
    try {
      return await open(await decryptorFor(form, key, passphrase));
    } catch (error) {
      const isKeysFault = error instanceof Refusal && error.field !== undefined;
      // A short file of another kind ends before the key can be tried.
      if (!isKeysFault && !isWrongSecret(error)) throw (!lockOf(form) && (await foreign(form))) || error;
      if (!isKeysFault) isWrongKey = true;
      else if (refusal?.field !== 'passphrase') refusal = error;
    }
  }
  const other = lockOf(form) ? undefined : await foreign(form);
  if (other) throw other;
  if (refusal && (refusal.field === 'passphrase' || !isWrongKey)) throw refusal;
  const doubt = lockOf(form) ? '' : ', or the file is not encrypted';
  throw new Refusal(keys.length > 0 ? `Wrong key${doubt}.` : `This needs a secret key${doubt}.`, 'key-file');
}

export async function decrypt(file: File, passphrase: string, keys: File[]): Promise<Blob> {
  const form = await formOf(file);
  const open = (decryptor: ByteStreamPair): Promise<Blob> =>
    form.unwrap ? convert(file, toTransformStream(form.unwrap()), decryptor) : convert(file, decryptor);
  if (lockOf(form) !== 'passphrase') return decryptWithKeys(open, form, keys, passphrase);
  if (passphrase === '') throw new Refusal('Enter the passphrase.', 'passphrase');
  const decryptor =
    form.format === 'age'
      ? age.decryptStream({ passphrase, ...WITH_PROGRESS })
      : memcrypt.decryptStream({ password: passphrase, ...WITH_PROGRESS });
  return open(decryptor).catch((error: unknown) => {
    throw isWrongSecret(error) ? wrongPassphrase(passphrase) : error;
  });
}
