import { CryptoError } from '../errors.js';
import type { Bytes, BytesLike, ByteTransform } from '../interfaces.js';
import { asBytes } from './arguments.js';
import { refuseSurplus, refuseSurplusUpdate } from './misuse.js';

const FINAL_ADVICE = 'final takes nothing and returns bytes: give the last piece, or a tag, to update';

/** The life cycle of every `ByteTransform`: open, then closed for good by `final()` or by any error. */
export abstract class GuardedTransform implements ByteTransform {
  #closedBy: 'final()' | 'an error' | undefined;

  /** Takes the next piece, which it must not keep, and returns fresh bytes. */
  protected abstract process(chunk: Uint8Array): Bytes;

  /** Returns the rest of the output. */
  protected abstract finish(): Bytes;

  /** Wipes keys and held data. Called once, on closing. */
  protected release(): void {}

  update(chunk: BytesLike): Bytes {
    if (arguments.length > 1) this.guard(() => refuseSurplusUpdate(arguments));
    return this.guard(() => this.process(asBytes(chunk, 'chunk')));
  }

  final(): Bytes {
    if (arguments.length > 0) this.guard(() => refuseSurplus(arguments, 0, FINAL_ADVICE));
    const rest = this.guard(() => this.finish());
    this.#close('final()');
    return rest;
  }

  /** Runs the body of a public method under the life cycle's rules. */
  protected guard<T>(action: () => T): T {
    if (this.#closedBy) {
      throw new CryptoError('INVALID_STATE', `this transform was closed by ${this.#closedBy}; create a new one`);
    }
    try {
      return action();
    } catch (error) {
      this.#close('an error');
      throw error;
    }
  }

  #close(reason: 'final()' | 'an error'): void {
    if (this.#closedBy) return;
    this.#closedBy = reason;
    this.release();
  }
}
