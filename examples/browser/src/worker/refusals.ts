// Errors, in words for someone who does not program.
import { CryptoError } from '@x/types';
import type { Field, Result } from '../messages.js';

/** An error that is ready to be shown, with the field that can put it right. */
export class Refusal extends Error {
  readonly field: Field | undefined;

  constructor(message: string, field?: Field) {
    super(message);
    this.field = field;
  }
}

export function isWrongSecret(error: unknown): boolean {
  return error instanceof CryptoError && error.code === 'WRONG_KEY';
}

export function wrongPassphrase(passphrase: string, of = ''): Refusal {
  const hint = passphrase === passphrase.trim() ? '' : ' It begins or ends with a space.';
  return new Refusal(`Wrong passphrase${of}.${hint}`, 'passphrase');
}

/** Makes a sentence of a library's message, without the advice for programmers after its semicolon. */
export function sentence(message: string): string {
  return `${message[0].toUpperCase()}${message.slice(1).split('; ')[0]}.`;
}

function messageOf(error: Error): string {
  if (error instanceof CryptoError) {
    if (error.code === 'AUTHENTICATION_FAILED') return 'This file is damaged: it has been altered or cut short.';
    if (error.code === 'INVALID_FORMAT') return `This file is damaged. ${sentence(error.message)}`;
    if (error.code === 'LIMIT_EXCEEDED')
      return `This is too much for the page. ${sentence(error.message)} Try the xcrypto command.`;
    return sentence(error.message);
  }
  if (['NotFoundError', 'NotReadableError', 'AbortError'].includes(error.name)) {
    return 'This cannot be read. If it is a folder, make a zip file of it. If it has moved or changed, choose it again.';
  }
  return error.message;
}

export function explain(error: Error): Result {
  return { kind: 'failure', message: messageOf(error), field: error instanceof Refusal ? error.field : undefined };
}
