import { pemEncoder } from '@x/encoding/pem';
import { encryptor, passwordEncryptor } from '@x/memcrypt';
import type { ByteTransform } from '@x/types';
import { Input } from '../io/input.js';
import { STANDARD_STREAM } from '../io/names.js';
import { withOutput, type OutputOptions } from '../io/output.js';
import { ARMOR_LABEL } from '../messages/recognise.js';
import { readKeyFile, type SecretOptions } from '../secrets/key-file.js';
import { readPassphrase } from '../secrets/passphrase.js';
import { hasOuterSpace } from '../secrets/text.js';
import { warn } from '../terminal/text.js';

interface EncryptOptions extends SecretOptions, OutputOptions {
  armor?: boolean;
}

async function createEncryptor(options: SecretOptions): Promise<ByteTransform> {
  if (options.keyFile !== undefined) return encryptor(await readKeyFile(options.keyFile));
  const passphrase = await readPassphrase(options, true);
  if (hasOuterSpace(passphrase)) warn('warning: the passphrase begins or ends with white space, which is part of it');
  return passwordEncryptor(passphrase);
}

export async function encrypt(file = STANDARD_STREAM, options: EncryptOptions): Promise<void> {
  const secretFile = options.keyFile ?? options.passphraseFile;
  const input = new Input(file, secretFile);
  const insteadOfTerminal = options.armor ? undefined : 'use -o FILE or --armor';
  await withOutput(options, { inputs: [file, secretFile], insteadOfTerminal }, async (write) => {
    await write(input, await createEncryptor(options), ...(options.armor ? [pemEncoder(ARMOR_LABEL)] : []));
  });
}
