import { headerReader } from '@x/memcrypt/hazmat';
import type { ChunkCipher } from '@x/types/engine';
import { codeOf } from '../failure.js';
import { keyOption, type SecretOptions } from '../secrets/key-file.js';
import { passphraseQuestion, readPassphrase, wrongPassphrase } from '../secrets/passphrase.js';
import type { Message } from './message.js';
import { describeForeign } from './recognise.js';

const COST_OFFSET = 8;
const MAX_PARALLELISM = 16;

/** Says what a message is that a key did not open. */
async function otherThanKeyed({ form }: Message, options: SecretOptions): Promise<string | undefined> {
  const leaveOut = `leave out ${keyOption(options)}`;
  if (form.format === 'password') return `was encrypted with a passphrase; ${leaveOut}`;
  if (form.format === 'age')
    return `is an age file; ${leaveOut}, and give an identity with -i unless it has a passphrase`;
  return describeForeign(form);
}

export async function openWithKey(message: Message, key: Uint8Array, options: SecretOptions): Promise<ChunkCipher> {
  const reader = headerReader({ key });
  try {
    await message.readHeader(reader);
    return await reader.open();
  } catch (error) {
    const isWrongKey = codeOf(error) === 'WRONG_KEY';
    // The other failure is an input that ends before the key can be tried.
    if (!isWrongKey && codeOf(error) !== 'AUTHENTICATION_FAILED') throw error;
    const reason =
      (await otherThanKeyed(message, options)) ?? (isWrongKey && 'wrong key, or not a message from xcrypto');
    throw reason ? message.rejection(reason) : error;
  }
}

export async function openWithPassphrase(
  message: Message,
  options: SecretOptions,
  maxMemory: number,
): Promise<ChunkCipher> {
  const [logN = 0, r = 0, p = 0] = message.form.head.subarray(COST_OFFSET);
  if (message.form.head[COST_OFFSET - 1] === 1) {
    if (p > MAX_PARALLELISM) {
      throw message.rejection(
        `asks for scrypt with p ${p}, and this command takes ${MAX_PARALLELISM} at most; @x/memcrypt opens it with maxParallelism`,
      );
    }
    message.checkMemory(`logN ${logN} and r ${r}`, 128 * r * 2 ** logN, maxMemory);
  }
  const password = await readPassphrase(options, false, passphraseQuestion());
  const reader = headerReader({ password, maxMemory });
  await message.readHeader(reader);
  try {
    return await reader.open();
  } catch (error) {
    throw codeOf(error) === 'WRONG_KEY' ? message.rejection(wrongPassphrase(password)) : error;
  }
}
