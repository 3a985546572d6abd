// The public calls: whole buffers, web streams and transforms.
import { pemEncoder } from '@x/encoding/pem';
import type { Bytes, ByteStreamPair, ByteTransform, Message } from '@x/types';
import {
  afterHeader,
  asMessage,
  byteStream,
  ChunkDecryptor,
  ChunkEncryptor,
  concatAll,
  forEachPiece,
  GuardedTransform,
  MessageDecryptor,
  refuseSurplus,
  startedLater,
  throwIfAborted,
  Turn,
  type AsyncByteTransform,
  type HeaderReader,
  type NewMessage,
} from '@x/types/engine';
import { ARMOR_LABEL, ArmorRemover } from './armor.js';
import { createFile, createFileSync, openFile, openFileSync } from './file.js';
import { HeaderParser, type Header } from './header.js';
import {
  readDecryption,
  readEncryption,
  type Decryption,
  type DecryptOptions,
  type Encryption,
  type EncryptOptions,
  type IdentitiesOptions,
  type RecipientOptions,
} from './options.js';

const SURPLUS_ADVICE = 'the recipients, identities or passphrase go in one options object';

/** Two transforms as one. */
class Chain extends GuardedTransform {
  readonly #first: ByteTransform;
  readonly #second: ByteTransform;

  constructor(first: ByteTransform, second: ByteTransform) {
    super();
    this.#first = first;
    this.#second = second;
  }

  protected process(chunk: Uint8Array): Bytes {
    return this.#second.update(this.#first.update(chunk));
  }

  protected finish(): Bytes {
    return concatAll([this.#second.update(this.#first.final()), this.#second.final()]);
  }
}

function encryptorOf(message: NewMessage, armor: boolean): ByteTransform {
  const chunks = new ChunkEncryptor(message);
  return armor ? new Chain(chunks, pemEncoder(ARMOR_LABEL)) : chunks;
}

function headerReader<Opened>(open: (header: Header) => Opened, passphrase?: Bytes): HeaderReader<Opened> {
  const parser = new HeaderParser();
  return {
    take: (input) => parser.take(input),
    cutShort: () => parser.cutShort(),
    open: () => open(parser.header),
    release: () => passphrase?.fill(0),
  };
}

function asyncEncryptor(encryption: Encryption): AsyncByteTransform {
  const start = async (): Promise<ByteTransform> => encryptorOf(await createFile(encryption), encryption.armor);
  return startedLater(start, () => encryption.passphrase?.fill(0));
}

function asyncDecryptor(decryption: Decryption): AsyncByteTransform {
  const armor = new ArmorRemover();
  const reader = headerReader((header) => openFile(header, decryption), decryption.passphrase);
  const binary = afterHeader(reader, (cipher) => new ChunkDecryptor(cipher));
  return {
    update: (chunk) => binary.update(armor.update(chunk)),
    final() {
      // It holds back no bytes, but may find the armor unfinished.
      armor.final();
      return binary.final();
    },
    abandon: () => binary.abandon?.(),
  };
}

/** Runs a copy of `input` through the transform that `create` makes, so that the caller may reuse its buffer at once. */
async function runWhole<T extends Encryption | Decryption>(
  input: Uint8Array,
  settings: T,
  create: (settings: T) => AsyncByteTransform,
): Promise<Bytes> {
  const { signal, onProgress } = settings.task;
  // scrypt at its default cost takes about as long as this many bytes do.
  const keyWork = settings.passphrase ? 2 ** 28 : 0;
  const report = (done: number): void => onProgress?.(done / (keyWork + copy.length));
  const transform = create({
    ...settings,
    task: { signal, onProgress: onProgress && ((share: number) => report(share * keyWork)) },
  });
  const copy = concatAll([input]);
  const outputs: Bytes[] = [];
  let done = keyWork;
  try {
    throwIfAborted(signal);
    await forEachPiece(copy, new Turn(), async (piece) => {
      outputs.push(...[await transform.update(piece)].flat());
      throwIfAborted(signal);
      report((done += piece.length));
    });
    outputs.push(...[await transform.final()].flat());
    if (copy.length === 0) onProgress?.(1);
    return concatAll(outputs);
  } finally {
    transform.abandon?.();
    for (const bytes of [copy, ...outputs]) bytes.fill(0);
  }
}

/**
 * Returns an age file that any one of the recipients can open, or else whoever has the passphrase. With `armor`, its
 * bytes are ASCII. Progress is the fraction done.
 *
 * @example
 * const file = await encrypt('the plans', { recipients: ['age1…'] });
 */
export async function encrypt(plaintext: Message, options: EncryptOptions): Promise<Bytes> {
  refuseSurplus(arguments, 2, SURPLUS_ADVICE, 'armor');
  const encryption = readEncryption(options);
  return runWhole(asMessage(plaintext, 'plaintext'), encryption, asyncEncryptor);
}

/**
 * Returns the plaintext of an age file, binary or armored, if all of it is authentic. No matching identity, or a wrong
 * passphrase, is `WRONG_KEY`. Anyone who knows a recipient can write a file for it: this does not show who did.
 *
 * @example
 * const plaintext = await decrypt(file, { identities: [await readFile('key.txt', 'utf8')] });
 */
export async function decrypt(ciphertext: Message, options: DecryptOptions): Promise<Bytes> {
  refuseSurplus(arguments, 2, 'the result is bytes, and the identities or passphrase go in one options object');
  const decryption = readDecryption(options);
  return runWhole(asMessage(ciphertext, 'ciphertext'), decryption, asyncDecryptor);
}

/**
 * As `encrypt`, for a web stream, in constant memory. Progress is that of scrypt.
 *
 * @example
 * const encrypted = file.stream().pipeThrough(encryptStream({ recipients }));
 */
export function encryptStream(options: EncryptOptions): ByteStreamPair {
  refuseSurplus(arguments, 1, SURPLUS_ADVICE, 'armor');
  const encryption = readEncryption(options);
  return byteStream(asyncEncryptor(encryption), encryption.task.signal);
}

/**
 * As `decrypt`, for a web stream, in constant memory. Every byte that comes out is authentic, but the plaintext is
 * known to be complete only once the stream has ended without an error.
 */
export function decryptStream(options: DecryptOptions): ByteStreamPair {
  refuseSurplus(arguments, 1, SURPLUS_ADVICE);
  const decryption = readDecryption(options);
  return byteStream(asyncDecryptor(decryption), decryption.task.signal);
}

/**
 * As `encrypt`, as a transform.
 *
 * @example
 * await pump(fileSource('plans.pdf'), [encryptor({ recipients })], fileSink('plans.pdf.age'));
 */
export function encryptor(options: RecipientOptions): ByteTransform {
  refuseSurplus(arguments, 1, SURPLUS_ADVICE, 'armor');
  const encryption = readEncryption(options, true);
  return encryptorOf(createFileSync(encryption), encryption.armor);
}

/** As `decrypt`, as a transform. The plaintext is known to be complete only once `final()` has returned. */
export function decryptor(options: IdentitiesOptions): ByteTransform {
  refuseSurplus(arguments, 1, SURPLUS_ADVICE);
  const decryption = readDecryption(options, true);
  return new Chain(
    new ArmorRemover(),
    new MessageDecryptor(headerReader((header) => openFileSync(header, decryption))),
  );
}
