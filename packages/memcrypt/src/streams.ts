import { CryptoError, type BytesLike, type ByteStreamPair, type Message } from '@x/types';
import {
  afterHeader,
  byteStream,
  checkTaskOptions,
  ChunkDecryptor,
  ChunkEncryptor,
  refuseSurplus,
  startedLater,
  type AsyncByteTransform,
  type HeaderReader,
  type NewMessage,
  type OptionRules,
} from '@x/types/engine';
import { checkSecret, refuseSecondUse } from './key.js';
import { createMessage, keyedHeaderReader } from './message.js';
import {
  DECRYPT_RULES,
  ENCRYPT_RULES,
  Password,
  readDecryptOptions,
  readEncryptOptions,
  type PasswordDecryptOptions,
  type PasswordEncryptOptions,
} from './password/key.js';
import { chunksOnWebCrypto } from './web-crypto.js';

/** One secret or the other. */
export type KeyOrPassword = { key: BytesLike; password?: undefined } | { password: Message; key?: undefined };

/** Options of `encryptStream`. The cost of scrypt and `onProgress` concern only a password. */
export type EncryptStreamOptions = KeyOrPassword & PasswordEncryptOptions;

/** Options of `decryptStream`. The limits and `onProgress` concern only a password. */
export type DecryptStreamOptions = KeyOrPassword & PasswordDecryptOptions;

const SECRET_RULES: OptionRules = {
  takes: { key: 'secretKey secret', password: 'passphrase' },
  lacks: { 'recipients recipient identities identity publicKey': 'to encrypt to a person, use @x/age' },
};
const ENCRYPT_STREAM_RULES: OptionRules = { also: [SECRET_RULES, ENCRYPT_RULES] };
const DECRYPT_STREAM_RULES: OptionRules = { also: [SECRET_RULES, DECRYPT_RULES] };
const SURPLUS_ADVICE = 'it takes one object, such as { key, context }, and the data goes through the stream';

function checkOneSecret({ key, password }: Partial<KeyOrPassword>): void {
  if ((key === undefined) !== (password === undefined)) return;
  const received = key === undefined ? 'neither' : 'both';
  throw new CryptoError('INVALID_ARGUMENT', `options must have either key or password; received ${received}`);
}

/** Checks and copies the options now. `create` may be called once, and runs scrypt if there is a password. */
export function prepareMessage(options: EncryptStreamOptions): { create(): Promise<NewMessage>; release?(): void } {
  const checked = readEncryptOptions(options, ENCRYPT_STREAM_RULES);
  const { key, password, context } = checked;
  checkOneSecret(checked);
  checkTaskOptions(checked);
  if (password === undefined) {
    const unused = [createMessage(checkSecret(key as BytesLike, { context }))];
    // A second plaintext under the same salt would repeat every nonce.
    return { create: () => Promise.resolve().then(() => unused.pop() ?? refuseSecondUse()) };
  }
  const secret = new Password(password, checked);
  const header = secret.newHeader(checked);
  return { create: () => secret.createMessage(header), release: () => secret.wipe() };
}

/** Returns the reader of a message's header, which then gives the keys of its chunks. */
export function headerReader(options: DecryptStreamOptions): HeaderReader {
  const checked = readDecryptOptions(options, DECRYPT_STREAM_RULES);
  const { key, password, context } = checked;
  checkOneSecret(checked);
  checkTaskOptions(checked);
  if (password === undefined) return keyedHeaderReader(checkSecret(key as BytesLike, { context }));
  return new Password(password, checked).headerReader(checked);
}

/**
 * Encrypts a web stream in constant memory, into what `encrypt` or `encryptWithPassword` writes.
 *
 * @example
 * const encrypted = file.stream().pipeThrough(encryptStream({ password }));
 */
export function encryptStream(options: EncryptStreamOptions): ByteStreamPair {
  refuseSurplus(arguments, 1, SURPLUS_ADVICE, 'context aad');
  const prepared = prepareMessage(options);
  async function start(): Promise<AsyncByteTransform> {
    const message = await prepared.create();
    return (await chunksOnWebCrypto('encrypt', message.cipher.keys(), message.header)) ?? new ChunkEncryptor(message);
  }
  return byteStream(
    startedLater(start, () => prepared.release?.()),
    options.signal,
  );
}

/**
 * Decrypts a web stream in constant memory. Every byte that comes out is authentic, but the plaintext is known to be
 * complete only once the stream has ended without an error.
 *
 * @example
 * const plaintext = response.body.pipeThrough(decryptStream({ key }));
 */
export function decryptStream(options: DecryptStreamOptions): ByteStreamPair {
  refuseSurplus(arguments, 1, SURPLUS_ADVICE, 'context aad');
  const transform = afterHeader(
    headerReader(options),
    async (cipher) => (await chunksOnWebCrypto('decrypt', cipher.keys())) ?? new ChunkDecryptor(cipher),
  );
  return byteStream(transform, options.signal);
}
