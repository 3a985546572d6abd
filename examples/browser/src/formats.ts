// The page recognises encrypted files with the command's own code.
import { decodeUtf8Lossy } from '@x/types/engine';
import { HEAD_SIZE, recognise, type Form } from '../../../packages/cli/src/messages/recognise.js';

/** What a file needs to open. */
export type Lock = 'passphrase' | 'key';

export async function formOf(file: Blob): Promise<Form> {
  return recognise(new Uint8Array(await file.slice(0, HEAD_SIZE).arrayBuffer()));
}

/** Gives `undefined` for a file that shows no sign of encryption. */
export function lockOf({ format, wrapping, head }: Form): Lock | undefined {
  // A text may open with the word "xcrypto" too, but not with the version after it.
  if (format === 'password') return head[7] === 1 ? 'passphrase' : undefined;
  // In age, a passphrase is always the only recipient.
  if (format === 'age') return /^.*\n-> scrypt /.test(decodeUtf8Lossy(head.subarray(0, 64))) ? 'passphrase' : 'key';
  return wrapping === 'armor' ? 'key' : undefined;
}
