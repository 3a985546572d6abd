import { CryptoError, type BytesLike, type ByteTransform } from '@x/types';
import { GuardedTransform } from '@x/types/engine';
import { hasMethods, wrongType } from './arguments.js';

export function isTransform(value: unknown): value is ByteTransform {
  return hasMethods<ByteTransform>(value, 'update', 'final');
}

/** Up to this length an array lives on the JavaScript heap, and copying it costs less than asking for its buffer. */
const SHORT_OUTPUT = 64;

/** Tells whether `output` is all of its buffer, so that whoever gets it is given nothing else. */
export function fillsItsBuffer(output: Uint8Array): boolean {
  return (
    output?.constructor === Uint8Array && output.length > SHORT_OUTPUT && output.length === output.buffer.byteLength
  );
}

/** Gives each message its transform: the only one there is, or a new one from a function. */
export class TransformSupply<Transform extends ByteTransform> {
  readonly #create: (() => Transform) | undefined;
  readonly #extraMethods: (keyof Transform)[];
  #transform: Transform | undefined;
  #isUsed = false;
  #isTrusted = false;

  constructor(source: Transform | (() => Transform), ...extraMethods: (keyof Transform)[]) {
    this.#extraMethods = extraMethods;
    if (typeof source === 'function') this.#create = source;
    else this.#transform = this.#check(source);
  }

  /**
   * Whether the latest transform is one of ours, which leaves its input alone and returns fresh bytes. Any other may
   * keep or change the one, and reuse the other.
   */
  get isTrusted(): boolean {
    return this.#isTrusted;
  }

  current(): Transform {
    this.#isUsed = true;
    if (this.#transform) return this.#transform;
    if (this.#create) return (this.#transform = this.#check(this.#create()));
    throw new CryptoError(
      'INVALID_STATE',
      'a transform serves for one message; for more, make the filter from a function that returns a new transform',
    );
  }

  /** Lets go of a transform that has finished its message. */
  retire(): void {
    this.#transform = undefined;
  }

  /**
   * Lets go of a transform in the middle of its message. One of ours is closed, which wipes its keys and keeps a
   * second try with it from writing the tail of a message that has no head.
   */
  abandon(): void {
    if (!this.#isUsed) return;
    const transform = this.#transform;
    this.retire();
    try {
      if (transform instanceof GuardedTransform) transform.update(undefined as unknown as BytesLike);
    } catch {
      // An error is the one way to close a transform without finishing it.
    }
  }

  #check(transform: Transform): Transform {
    this.#isTrusted = transform instanceof GuardedTransform;
    const methods = ['update', 'final', ...this.#extraMethods] as const;
    if (hasMethods<Transform>(transform, ...methods)) return transform;
    throw wrongType('transform', `an object with ${methods.join('(), ')}(), or a function that returns one`, transform);
  }
}
