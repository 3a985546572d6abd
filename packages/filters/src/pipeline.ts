import { CryptoError, type Bytes, type Message } from '@x/types';
import { asMessage, concatAll, endsInHalfPair, utf8 } from '@x/types/engine';
import { wrongType } from './arguments.js';
import { Filter, toFilter, type Stage } from './filter.js';
import { checkNoLoop, lastLink, linksOf, type Link } from './links.js';
import type { FilterSink } from './sink.js';

const NO_OUTPUT: readonly Bytes[] = [];

/** Stages joined for the length of one message. They part afterwards, so that the caller can use a filter again. */
export class Pipeline {
  readonly #head: Filter;
  /** The last filter of each stage, which may be a chain. */
  #tails: Link[];
  #output: Bytes[] = [];
  /** The first half of a surrogate pair, which waits for the next chunk. */
  #half = '';

  /** Without `sink`, the output waits for `takeOutput`. */
  constructor(stages: readonly Stage[], sink?: FilterSink) {
    if (!Array.isArray(stages)) throw wrongType('stages', 'an array', stages);
    const filters = Array.from(stages as Stage[], (stage, index) => toFilter(stage, `stage ${index + 1}`));
    if (filters.length === 0) filters.push(new Filter());
    const links: FilterSink[] = [...filters, sink ?? { put: (chunk) => this.#output.push(chunk) }];
    const upstream: Link[] = [];
    for (const link of links) {
      checkNoLoop(upstream, link);
      upstream.push(...linksOf(link));
    }
    this.#head = filters[0];
    this.#tails = filters.map(freeTail);
    try {
      // From the back, so that output which a stage still holds passes through all that follow.
      for (let i = filters.length - 1; i >= 0; i--) this.#tails[i].detach(links[i + 1]);
    } catch (error) {
      this.abort(error);
      throw error;
    }
  }

  /** Returns the bytes of the next chunk, for `put`. A character may be split between two strings. */
  encode(chunk: Message, name: string): Uint8Array {
    const half = this.#half;
    this.#half = '';
    if (typeof chunk !== 'string')
      return half ? concatAll([utf8(half), asMessage(chunk, name)]) : asMessage(chunk, name);
    const text = half + chunk;
    if (!endsInHalfPair(text)) return utf8(text);
    this.#half = text.slice(-1);
    return utf8(text.slice(0, -1));
  }

  put(data: Uint8Array): void {
    try {
      this.#head.put(data);
    } catch (error) {
      this.abort(error);
      throw error;
    }
  }

  end(): void {
    try {
      if (this.#half) this.put(utf8(this.#half));
      this.#head.messageEnd();
    } finally {
      this.#part();
    }
  }

  /** Gives up the message, unless it is over. */
  abort(reason: unknown): void {
    // Each link by itself, since one that had failed before passes nothing on.
    if (this.#tails.length > 0) for (const link of linksOf(this.#head)) link.abort(reason);
    this.#part();
  }

  /** Returns the chunks that have come out since the last call. They are the caller's to keep. */
  takeOutput(): readonly Bytes[] {
    const output = this.#output;
    if (output.length === 0) return NO_OUTPUT;
    this.#output = [];
    return output;
  }

  #part(): void {
    for (const tail of this.#tails) tail.detach();
    this.#tails = [];
  }
}

function freeTail(stage: Filter, index: number): Link {
  const tail = lastLink(stage);
  if (!tail.attachment) return tail;
  throw new CryptoError(
    'INVALID_ARGUMENT',
    `stage ${index + 1} must end in a filter; it has a sink attached, or is in use in another pipeline`,
  );
}

/** Joins chunks that nobody else holds. */
export function joinOutput(chunks: readonly Bytes[]): Bytes {
  return chunks.length === 1 ? chunks[0] : concatAll(chunks);
}

/**
 * Sends `data` through `stages` as one message, and returns all that comes out.
 *
 * @example
 * const armored = run(data, encryptor(key), base64.encoder());
 */
export function run(data: Message, ...stages: Stage[]): Bytes {
  const bytes = asMessage(data, 'data');
  const pipeline = new Pipeline(stages);
  pipeline.put(bytes);
  pipeline.end();
  return joinOutput(pipeline.takeOutput());
}
