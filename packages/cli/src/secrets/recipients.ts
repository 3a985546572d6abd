import { existsSync } from 'node:fs';
import { toRecipient } from '@x/age';
import { listRecipients } from '@x/age/hazmat';
import { base64, decodeText } from '@x/encoding';
import { sshKeyType } from '@x/encoding/keys';
import { about, codeOf, Failure } from '../failure.js';
import { readSmallFile } from '../io/input.js';
import { inputLabel, pathOf } from '../io/names.js';
import { warn } from '../terminal/text.js';
import { readIdentityFiles } from './identities.js';
import type { PassphraseOptions } from './passphrase.js';

/** `-r`, `-R` and `-i`. */
export interface RecipientOptions extends PassphraseOptions {
  recipient?: string[];
  recipientsFile?: string[];
  identity?: string[];
}

/** The argument is left out of the errors, since it may be an identity. */
function fromArgument(text: string): string[] {
  try {
    return listRecipients(text);
  } catch (error) {
    if (codeOf(error) === 'INVALID_KEY' && existsSync(pathOf(text)))
      throw new Failure('-r takes a recipient; for a file of them, use -R');
    throw about('-r', error);
  }
}

/** A list such as `authorized_keys` may hold types that age has no use for here. A comment keeps the lines' numbers. */
function fromFile(file: Uint8Array, label: string): string[] {
  const lines = decodeText(file, { replaceInvalid: true }).split(/\r\n?|\n/);
  if (lines.some((line) => /^\s*(AGE-SECRET-KEY-|-----BEGIN (OPENSSH|AGE))/.test(line))) {
    throw new Error('holds an identity, which is secret; to encrypt to its owner, use -i');
  }
  const skipped: string[] = [];
  const kept = lines.map((line, i) => {
    const type = sshKeyType(line);
    if (type === undefined || type === 'ssh-ed25519') return line;
    skipped.push(`line ${i + 1}, of type ${type}`);
    return '#';
  });
  if (skipped.length > 0 && kept.every((line) => /^\s*(#|$)/.test(line))) {
    throw new Error(`no recipient is left: of SSH keys only ssh-ed25519 is supported, and not ${skipped[0]}`);
  }
  const recipients = listRecipients(kept.join('\n'));
  for (const key of skipped) warn(`warning: ${label}: skipped ${key}; that key will not open the file`);
  return recipients;
}

/** Gathers every recipient that the options name. */
export async function readRecipients(options: RecipientOptions): Promise<string[]> {
  const recipients = (options.recipient ?? []).flatMap(fromArgument);
  for (const name of options.recipientsFile ?? []) {
    recipients.push(...(await readSmallFile(name, (file) => fromFile(file, inputLabel(name)))));
  }
  const files = await readIdentityFiles(options.identity);
  const hasPassphrase = options.passphraseFile !== undefined || options.passphraseEnv !== undefined;
  if (hasPassphrase && !files.some(({ isProtected }) => isProtected)) {
    throw new Failure('an age file has either recipients or a passphrase; leave out one or the other');
  }
  for (const file of files) {
    recipients.push(
      file.sshBlob ? `ssh-ed25519 ${base64.encode(file.sshBlob)}` : toRecipient(await file.unlock(options)),
    );
  }
  return recipients;
}
