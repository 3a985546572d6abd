import { getSystemErrorMap } from 'node:util';
import { warn } from './terminal/text.js';

/** A check or a decryption failed. */
export const REJECTED = 1;
/** Wrong use, or an I/O error. */
export const TROUBLE = 2;
/** What a shell reports for any tool whose reader has gone away: 128 + SIGPIPE. */
const BROKEN_PIPE = 141;

/** An error that is ready to be shown, with the exit status that it causes. */
export class Failure extends Error {
  readonly status: number;

  constructor(message: string, status = TROUBLE) {
    super(message);
    this.status = status;
  }
}

/** The code of a `CryptoError` or of one of Node's errors. */
export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

let systemErrors: ReturnType<typeof getSystemErrorMap> | undefined;

/** Words an error as the system's tools do: "No such file or directory", without the call that failed. */
export function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const description = (systemErrors ??= getSystemErrorMap()).get((error as NodeJS.ErrnoException).errno ?? 0)?.[1];
  if (codeOf(error) === 'EISDIR') return 'Is a directory';
  return description ? description[0].toUpperCase() + description.slice(1) : error.message;
}

/** Says which file or option `error` is about, unless it says so already. */
export function about(subject: string, error: unknown, status = TROUBLE): unknown {
  if (error instanceof Failure || codeOf(error) === 'EPIPE') return error;
  return new Failure(`${subject}: ${reasonOf(error)}`, status);
}

/** Runs `action`, and names `subject` in any error. */
export function concerning<T>(subject: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw about(subject, error);
  }
}

/** Writes the one line that an error gets. A closed pipe, as with `| head`, gets none. */
export function reportFailure(error: unknown): void {
  if (codeOf(error) !== 'EPIPE') warn(reasonOf(error));
}

export function exitStatusOf(error: unknown): number {
  if (error instanceof Failure) return error.status;
  return codeOf(error) === 'EPIPE' ? BROKEN_PIPE : TROUBLE;
}
