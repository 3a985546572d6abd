import { FileHeader } from '@x/age/hazmat';
import type { ChunkCipher } from '@x/types/engine';
import { codeOf } from '../failure.js';
import { readIdentityFiles } from '../secrets/identities.js';
import { passphraseQuestion, readPassphrase, wrongPassphrase } from '../secrets/passphrase.js';
import type { RecipientOptions } from '../secrets/recipients.js';
import type { Message } from './message.js';

/** Gives `undefined` for a wrong secret. */
function attempt(opening: Promise<ChunkCipher>): Promise<ChunkCipher | undefined> {
  return opening.catch((error: unknown) => {
    if (codeOf(error) !== 'WRONG_KEY') throw error;
    return undefined;
  });
}

/** Asks for a passphrase only if the file has one, or once the identities that have none have failed. */
export async function openAgeFile(
  message: Message,
  options: RecipientOptions,
  maxMemory: number,
): Promise<ChunkCipher> {
  const files = await readIdentityFiles(options.identity);
  const header = new FileHeader();
  await message.readHeader(header);
  const logN = header.passphraseCost();
  if (logN !== undefined) {
    message.checkMemory(`logN ${logN}`, 1024 * 2 ** logN, maxMemory);
    const passphrase = await readPassphrase(options, false, passphraseQuestion());
    const cipher = await attempt(header.open({ passphrase, maxMemory }));
    if (cipher) return cipher;
    throw message.rejection(wrongPassphrase(passphrase));
  }
  if (files.length === 0)
    throw message.rejection('is an age file for recipients; give your identity or SSH key with -i');
  const candidates = [
    ...files.filter(({ isProtected }) => !isProtected),
    ...files.filter(({ sshBlob }) => sshBlob && header.namesSshKey(sshBlob)),
    ...files.filter(({ isProtected, sshBlob }) => isProtected && !sshBlob),
  ];
  for (const file of candidates) {
    const cipher = await attempt(header.open({ identities: await file.unlock(options, maxMemory) }));
    if (cipher) return cipher;
  }
  throw message.rejection('no identity that was given is one of its recipients');
}
