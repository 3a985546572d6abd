import type { Bytes, BytesLike, Engine } from '@x/types';
import {
  allocate,
  asBytes,
  checkChoice,
  checkInteger,
  GuardedTransform,
  readOptions,
  refuseSurplusUpdate,
  type Assumed,
  type OptionRules,
} from '@x/types/engine';
import type { Direction, Stream } from '../core/kernel.js';
import { Mode, type CipherTransform, type InPlaceMode, type ModeInfo } from './mode.js';

/** A transform that answers each byte at once, with one byte. */
export interface StreamTransform extends CipherTransform {
  /** As `update`, and the output takes the place of `chunk`. */
  updateInPlace(chunk: BytesLike): void;
}

/** A transform that XORs its input with a keystream. */
export interface KeystreamTransform extends StreamTransform {
  /** Returns the next `length` bytes of bare keystream, which `update` then passes over. */
  keystream(length: number): Bytes;
}

export class BytewiseTransform extends GuardedTransform implements StreamTransform {
  readonly provider: Engine;
  readonly #stream: Stream;

  constructor(stream: Stream, provider: Engine) {
    super();
    this.provider = provider;
    this.#stream = stream;
  }

  updateInPlace(chunk: BytesLike): void {
    this.guard(() => {
      refuseSurplusUpdate(arguments, 'updateInPlace');
      const bytes = asBytes(chunk, 'chunk');
      this.#stream(bytes, bytes);
    });
  }

  protected process(chunk: Uint8Array): Bytes {
    return this.#stream(chunk);
  }

  protected finish(): Bytes {
    return new Uint8Array(0);
  }
}

export class AdditiveTransform extends BytewiseTransform implements KeystreamTransform {
  keystream(length: number): Bytes {
    return this.guard(() => {
      const bytes = allocate(checkInteger(length, 'length'));
      this.updateInPlace(bytes);
      return bytes;
    });
  }
}

/** What sets one stream mode apart. */
export interface StreamScheme<Encryptor, Decryptor = Encryptor> {
  provider(): Engine;
  /** Starts a message of `length` bytes, which is `Infinity` if unknown. */
  open(direction: Direction, length: number): Stream;
  encryptor(): Encryptor;
  decryptor(): Decryptor;
}

/** Completes a scheme whose two directions have the same kind of transform. */
export function symmetricScheme<T>(
  Transform: new (stream: Stream, provider: Engine) => T,
  provider: () => Engine,
  open: StreamScheme<T>['open'],
): StreamScheme<T> {
  const transform = (direction: Direction) => () => new Transform(open(direction, Infinity), provider());
  return { provider, open, encryptor: transform('encrypt'), decryptor: transform('decrypt') };
}

/** As `readOptions`. A stream mode pads nothing, so it refuses a padding that would have changed the message. */
export function readStreamOptions<T extends object>(
  options: T | undefined,
  rules: OptionRules,
  assumed?: Assumed,
): Partial<T> {
  const checked: Partial<T> & { padding?: unknown } = readOptions(options, rules, assumed);
  if (checked.padding !== undefined) checkChoice(checked.padding, 'padding in a stream mode', ['none', 'zeros']);
  return checked;
}

/** A mode whose ciphertext is as long as its plaintext, byte by byte. */
export class StreamMode<Encryptor, Decryptor> extends Mode implements InPlaceMode<Encryptor, Decryptor> {
  readonly #scheme: StreamScheme<Encryptor, Decryptor>;

  constructor(info: ModeInfo, scheme: StreamScheme<Encryptor, Decryptor>) {
    super(info);
    this.#scheme = scheme;
  }

  get provider(): Engine {
    return this.#scheme.provider();
  }

  encryptInPlace(buffer: BytesLike): void {
    this.checkSurplus(arguments, 1);
    const bytes = asBytes(buffer, 'buffer');
    this.claimEncryption();
    this.#scheme.open('encrypt', bytes.length)(bytes, bytes);
  }

  decryptInPlace(buffer: BytesLike): void {
    this.checkSurplus(arguments, 1);
    const bytes = asBytes(buffer, 'buffer');
    this.#scheme.open('decrypt', bytes.length)(bytes, bytes);
  }

  encryptor(): Encryptor {
    this.checkSurplus(arguments, 0);
    this.claimEncryption();
    return this.#scheme.encryptor();
  }

  decryptor(): Decryptor {
    this.checkSurplus(arguments, 0);
    return this.#scheme.decryptor();
  }

  protected processMessage(direction: Direction, message: Uint8Array): Bytes {
    return this.#scheme.open(direction, message.length)(message);
  }
}
