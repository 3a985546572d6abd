import { CryptoError } from '@x/types';
import { checkString } from '@x/types/engine';

const MAX_LABEL_LENGTH = 64;

/** RFC 7468, section 3: visible ASCII, with single spaces or hyphens inside. */
export function isLabel(text: string): boolean {
  return text.length <= MAX_LABEL_LENGTH && /^[!-,.-~](?:[ -]?[!-,.-~])*$/.test(text);
}

export function checkLabel(label: unknown): string {
  const text = checkString(label, 'label');
  if (isLabel(text)) return text;
  throw new CryptoError(
    'INVALID_ARGUMENT',
    `label must be 1 to ${MAX_LABEL_LENGTH} visible ASCII characters with single spaces or hyphens between, such as "PUBLIC KEY"`,
  );
}

export function beginLine(label: string): string {
  return `-----BEGIN ${label}-----`;
}

export function endLine(label: string): string {
  return `-----END ${label}-----`;
}

export function missingEnd(label: string): CryptoError {
  return new CryptoError('INVALID_FORMAT', `the PEM text is cut short or damaged: it lacks "${endLine(label)}"`);
}
