import { pemEncoder } from '@x/encoding/pem';
import { ChunkEncryptor, type NewMessage } from '@x/types/engine';
import { writeSealed } from '../chunks/write-chunks.js';
import { checkAllSeparate, Input } from '../io/input.js';
import { STANDARD_STREAM } from '../io/names.js';
import { withOutput, type OutputOptions } from '../io/output.js';
import { AGE_ARMOR_LABEL, ARMOR_LABEL } from '../messages/pasted.js';
import { readKey, type SecretOptions } from '../secrets/key-file.js';
import { passphraseQuestion, readPassphrase, type Question } from '../secrets/passphrase.js';
import type { RecipientOptions } from '../secrets/recipients.js';
import { hasOuterSpace } from '../secrets/text.js';
import { warn } from '../terminal/text.js';

interface EncryptOptions extends SecretOptions, RecipientOptions, OutputOptions {
  armor?: boolean;
  age?: boolean;
  passphrase?: boolean;
}

function hasRecipients({ recipient, recipientsFile, identity }: RecipientOptions): boolean {
  return Boolean(recipient ?? recipientsFile ?? identity);
}

async function newPassphrase(options: SecretOptions, question?: Question): Promise<string> {
  const passphrase = await readPassphrase(options, true, question);
  if (hasOuterSpace(passphrase)) warn('warning: the passphrase begins or ends with white space, which is part of it');
  return passphrase;
}

async function startAgeFile(options: EncryptOptions): Promise<NewMessage> {
  const { startFile } = await import('@x/age/hazmat');
  if (!hasRecipients(options)) return startFile({ passphrase: await newPassphrase(options, passphraseQuestion()) });
  const { readRecipients } = await import('../secrets/recipients.js');
  return startFile({ recipients: await readRecipients(options) });
}

async function startMessage(options: SecretOptions): Promise<NewMessage> {
  const { prepareMessage } = await import('@x/memcrypt/hazmat');
  const key = await readKey(options);
  return prepareMessage(key ? { key } : { password: await newPassphrase(options) }).create();
}

export async function encrypt(file = STANDARD_STREAM, options: EncryptOptions): Promise<void> {
  const { keyFile, passphraseFile, recipientsFile = [], identity = [], armor } = options;
  const inputs = checkAllSeparate([file, keyFile, passphraseFile, ...recipientsFile, ...identity]);
  const input = new Input(file);
  const isAge = options.age || options.passphrase || hasRecipients(options);
  const insteadOfTerminal = armor ? undefined : 'use -o FILE or --armor';
  await withOutput(options, { inputs, insteadOfTerminal }, async (write, direct) => {
    const message = await (isAge ? startAgeFile(options) : startMessage(options));
    if (!armor) return writeSealed(message, input, write, direct);
    return write(input, new ChunkEncryptor(message), pemEncoder(isAge ? AGE_ARMOR_LABEL : ARMOR_LABEL));
  });
}
