import { CryptoError } from '@x/types';
import type { ChunkCipher } from '@x/types/engine';
import { about, codeOf, Failure, REJECTED } from '../failure.js';
import { checkAllSeparate, Input } from '../io/input.js';
import { STANDARD_STREAM } from '../io/names.js';
import { withOutput, type OutputOptions } from '../io/output.js';
import { Message } from '../messages/message.js';
import type { SaltedOptions } from '../messages/openssl.js';
import { describeForeign, HEAD_SIZE, recognise } from '../messages/recognise.js';
import { wholeNumber } from '../options.js';
import { readKey, type SecretOptions } from '../secrets/key-file.js';
import { warn } from '../terminal/text.js';

interface DecryptOptions extends SecretOptions, SaltedOptions, OutputOptions {
  identity?: string[];
  maxMemory: string;
  libshare?: boolean;
}

function checkOpensslOptions(options: SaltedOptions): void {
  const given = (['cipher', 'md', 'pbkdf2', 'iter'] as const).find((name) => options[name] !== undefined);
  if (given && !options.openssl) throw new Failure(`--${given} goes only with --openssl`);
}

/** A given key is tried whatever the format seems to be: its messages are random bytes, and may start like any other. */
async function open(message: Message, options: DecryptOptions, maxMemory: number): Promise<ChunkCipher> {
  const { form } = message;
  const key = await readKey(options);
  if (!key && form.format === 'age')
    return (await import('../messages/age.js')).openAgeFile(message, options, maxMemory);
  const { openWithKey, openWithPassphrase } = await import('../messages/memcrypt.js');
  if (key) return openWithKey(message, key, options);
  if (form.format === 'password') return openWithPassphrase(message, options, maxMemory);
  const keyed = `if xcrypto encrypted it with a key, use --key-file${options.identity ? ' in place of -i' : ''}`;
  throw message.rejection(
    (await describeForeign(form)) ?? `is neither an age file nor a message under a passphrase; ${keyed}`,
  );
}

export async function decrypt(file = STANDARD_STREAM, options: DecryptOptions): Promise<void> {
  const maxMemory = Math.min(wholeNumber(options.maxMemory, '--max-memory') * 2 ** 20, Number.MAX_SAFE_INTEGER);
  checkOpensslOptions(options);
  const inputs = checkAllSeparate([file, options.keyFile, options.passphraseFile, ...(options.identity ?? [])]);
  const input = new Input(file);
  try {
    await withOutput(options, { inputs, isSecret: true }, async (write, direct) => {
      if (options.libshare)
        return write(await (await import('../messages/libshare.js')).openLibshareData(input, options));
      const message = new Message(input, recognise(await input.peek(HEAD_SIZE)), write, direct);
      if (message.form.skipsData)
        warn(`warning: ${input.label}: skipped binary data or part of another message before the armor`);
      if (options.cryptoJs || options.openssl)
        return (await import('../messages/openssl.js')).decryptSalted(message, options);
      return message.writePlaintext(await open(message, options, maxMemory));
    });
  } catch (error) {
    if (codeOf(error) === 'AUTHENTICATION_FAILED') {
      throw new Failure(`${input.label}: is damaged: it has been altered or cut short`, REJECTED);
    }
    throw error instanceof CryptoError ? about(input.label, error, REJECTED) : error;
  } finally {
    await input.close();
  }
}
