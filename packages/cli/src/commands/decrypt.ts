import { pemDecoder } from '@x/encoding/pem';
import { run } from '@x/filters';
import { decryptor, PASSWORD_HEADER_SIZE, passwordDecryptor } from '@x/memcrypt';
import { CryptoError, type Bytes, type ByteTransform } from '@x/types';
import { GuardedTransform } from '@x/types/engine';
import { about, codeOf, Failure, REJECTED } from '../failure.js';
import { Input } from '../io/input.js';
import { STANDARD_STREAM } from '../io/names.js';
import { withOutput, type OutputOptions, type Write } from '../io/output.js';
import { ARMOR_LABEL, describeForeign, HEAD_SIZE, isArmored, isPasswordMessage } from '../messages/recognise.js';
import { wholeNumber } from '../options.js';
import { readKeyFile, type SecretOptions } from '../secrets/key-file.js';
import { readPassphrase } from '../secrets/passphrase.js';
import { hasOuterSpace } from '../secrets/text.js';

interface DecryptOptions extends SecretOptions, OutputOptions {
  maxMemory: string;
  libshare?: boolean;
}

/** An input whose first bytes have been looked at. */
interface Message {
  input: Input;
  /** The first bytes, out of their armor. */
  head: Uint8Array;
  /** Writes the plaintext that `transform` makes of the message. */
  decryptWith(transform: ByteTransform): Promise<void>;
}

/** The salt and the key commitment, which a wrong key fails. With fewer bytes, the key has not been tried. */
const KEY_CHECK_SIZE = 56;
const DAMAGED = 'is damaged: it has been altered or cut short';

function rejection({ input }: Message, reason: string): Failure {
  return new Failure(`${input.label}: ${reason}`, REJECTED);
}

async function inspect(input: Input, write: Write): Promise<Message> {
  const head = await input.peek(HEAD_SIZE);
  if (!isArmored(head)) return { input, head, decryptWith: (transform) => write(input, transform) };
  const trial = pemDecoder(ARMOR_LABEL);
  return {
    input,
    head: head.length < HEAD_SIZE ? run(head, trial) : trial.update(head),
    decryptWith: (transform) => write(input, pemDecoder(ARMOR_LABEL), transform),
  };
}

/** Feeds `transform` all but the first `count` bytes. */
class Skipping extends GuardedTransform {
  readonly #transform: ByteTransform;
  #count: number;

  constructor(count: number, transform: ByteTransform) {
    super();
    this.#count = count;
    this.#transform = transform;
  }

  protected process(chunk: Uint8Array): Bytes {
    const rest = chunk.subarray(this.#count);
    this.#count -= chunk.length - rest.length;
    return this.#transform.update(rest);
  }

  protected finish(): Bytes {
    return this.#transform.final();
  }
}

async function decryptWithKey(message: Message, keyFile: string): Promise<void> {
  const { head } = message;
  const transform = decryptor(await readKeyFile(keyFile));
  try {
    await message.decryptWith(transform);
  } catch (error) {
    const isShort = codeOf(error) === 'AUTHENTICATION_FAILED' && head.length < KEY_CHECK_SIZE;
    if (codeOf(error) !== 'WRONG_KEY' && !isShort) throw error;
    if (isPasswordMessage(head)) throw rejection(message, 'was encrypted with a passphrase; leave out --key-file');
    const otherwise = isShort ? DAMAGED : 'wrong key, or not a message from xcrypto';
    throw rejection(message, (await describeForeign(head)) ?? otherwise);
  }
}

async function decryptWithPassphrase(message: Message, options: SecretOptions, maxMemory: number): Promise<void> {
  const { head } = message;
  if (!isPasswordMessage(head)) {
    const otherwise = 'was not encrypted by xcrypto with a passphrase; if it was with a key, use --key-file';
    throw rejection(message, (await describeForeign(head)) ?? otherwise);
  }
  const passphrase = await readPassphrase(options, false);
  try {
    const transform = await passwordDecryptor(passphrase, head.subarray(0, PASSWORD_HEADER_SIZE), { maxMemory });
    await message.decryptWith(new Skipping(PASSWORD_HEADER_SIZE, transform));
  } catch (error) {
    if (codeOf(error) === 'LIMIT_EXCEEDED') throw rejection(message, `${(error as Error).message}; see --max-memory`);
    if (codeOf(error) !== 'WRONG_KEY') throw error;
    throw rejection(
      message,
      `wrong passphrase${hasOuterSpace(passphrase) ? '; it begins or ends with white space' : ''}`,
    );
  }
}

export async function decrypt(file = STANDARD_STREAM, options: DecryptOptions): Promise<void> {
  const maxMemory = Math.min(wholeNumber(options.maxMemory, '--max-memory') * 2 ** 20, Number.MAX_SAFE_INTEGER);
  const secretFile = options.keyFile ?? options.passphraseFile;
  const input = new Input(file, secretFile);
  try {
    await withOutput(options, { inputs: [file, secretFile], isSecret: true }, async (write) => {
      if (options.libshare)
        return write(await (await import('../messages/libshare.js')).openLibshareData(input, options));
      const message = await inspect(input, write);
      if (options.keyFile !== undefined) return decryptWithKey(message, options.keyFile);
      return decryptWithPassphrase(message, options, maxMemory);
    });
  } catch (error) {
    if (codeOf(error) === 'AUTHENTICATION_FAILED') throw new Failure(`${input.label}: ${DAMAGED}`, REJECTED);
    throw error instanceof CryptoError ? about(input.label, error, REJECTED) : error;
  } finally {
    await input.close();
  }
}
