import type { Bytes, ByteTransform } from '@x/types';
import { ChunkDecryptor, concatAll, type ChunkCipher, type HeaderReader } from '@x/types/engine';
import { writeOpened } from '../chunks/write-chunks.js';
import { Failure, REJECTED } from '../failure.js';
import type { Input } from '../io/input.js';
import type { DirectOutput, Write } from '../io/output.js';
import type { Form } from './recognise.js';

/** An input to `decrypt` whose form is known. Its header is read first, and then the rest is written out. */
export class Message {
  readonly form: Form;
  readonly #input: Input;
  readonly #write: Write;
  readonly #direct: DirectOutput | undefined;
  /** Unset for a binary input, and once a wrapped one has ended. */
  #unwrap: ByteTransform | undefined;
  /** What followed the header in the bytes that were unwrapped. */
  #rest: Uint8Array = new Uint8Array(0);
  #headerLength = 0;

  constructor(input: Input, form: Form, write: Write, direct: DirectOutput | undefined) {
    this.form = form;
    this.#input = input;
    this.#write = write;
    this.#direct = direct;
    this.#unwrap = form.unwrap?.();
  }

  get label(): string {
    return this.#input.label;
  }

  rejection(reason: string): Failure {
    return new Failure(`${this.label}: ${reason}`, REJECTED);
  }

  /** Refuses a cost past `maxMemory`, with the option that would allow it. */
  checkMemory(cost: string, memory: number, maxMemory: number): void {
    if (memory <= maxMemory) return;
    const mebibytes = Math.ceil(memory / 2 ** 20);
    const advice =
      memory <= 2 ** 36
        ? `if you trust the file, add --max-memory ${mebibytes}`
        : 'that is past any --max-memory, so the file is damaged';
    throw this.rejection(`asks for scrypt with ${cost}, which takes ${mebibytes} MiB of memory; ${advice}`);
  }

  async readHeader(reader: Pick<HeaderReader, 'take' | 'cutShort'>): Promise<void> {
    const chunks = this.#input[Symbol.asyncIterator]();
    for (;;) {
      const step = await chunks.next();
      const bytes = step.done ? this.#endUnwrapping() : (this.#unwrap?.update(step.value) ?? step.value);
      const rest = reader.take(bytes);
      this.#headerLength += bytes.length - (rest?.length ?? 0);
      if (rest && this.form.unwrap) this.#rest = rest;
      else if (rest) this.#input.unread(rest);
      if (rest) return;
      if (step.done) throw reader.cutShort();
    }
  }

  /** Writes what `transform` makes of all that follows the header. */
  writeThrough(transform: ByteTransform): Promise<void> {
    if (!this.form.unwrap) return this.#write(this.#input, transform);
    const afterRest = (bytes: Uint8Array): Bytes => {
      const joined = this.#rest.length > 0 ? concatAll([this.#rest, bytes]) : (bytes as Bytes);
      this.#rest = new Uint8Array(0);
      return joined;
    };
    const unwrapping: ByteTransform = {
      update: (chunk) => afterRest(this.#unwrap?.update(chunk) ?? new Uint8Array(0)),
      final: () => afterRest(this.#endUnwrapping()),
    };
    return this.#write(this.#input, unwrapping, transform);
  }

  /** Writes the plaintext of the chunks that follow the header. */
  writePlaintext(cipher: ChunkCipher): Promise<void> {
    if (this.form.unwrap) return this.writeThrough(new ChunkDecryptor(cipher));
    return writeOpened(cipher, this.#input, this.#headerLength, this.#write, this.#direct);
  }

  #endUnwrapping(): Uint8Array {
    const last = this.#unwrap?.final() ?? new Uint8Array(0);
    this.#unwrap = undefined;
    return last;
  }
}
