import type { Bytes } from '@x/types';

/** Reports an error that arises while nobody is calling the end. */
export type Fail = (error: unknown) => void;

/** What `pump` needs of both of its ends. */
export interface End {
  /** Whether it may be in the middle of work of its own, behind which `abort` has to queue. */
  readonly worksAlone?: boolean;
  /** Set while a call has not settled. */
  isBusy?: boolean;
  /** Closes it after a failure. */
  abort(reason: unknown): unknown;
}

/** A source of any kind. A method returns a promise only if it has to wait. */
export interface SourceEnd extends End {
  next(): IteratorResult<unknown, unknown> | PromiseLike<IteratorResult<unknown, unknown>>;
}

/** A sink of any kind. A method returns a promise only if it has to wait. */
export interface SinkEnd extends End {
  write(chunk: Bytes): unknown;
  close(): unknown;
}
