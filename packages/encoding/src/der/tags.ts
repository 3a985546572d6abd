import { CryptoError } from '@x/types';
import { checkChoice, checkInteger } from '@x/types/engine';

/** The identifier bytes of the universal types that keys and signatures use. */
export const DerTag = {
  BOOLEAN: 0x01,
  INTEGER: 0x02,
  BIT_STRING: 0x03,
  OCTET_STRING: 0x04,
  NULL: 0x05,
  OBJECT_IDENTIFIER: 0x06,
  SEQUENCE: 0x30,
  SET: 0x31,
} as const;

export const CONSTRUCTED = 0x20;
/** These bits all set announce a tag of several bytes, which no key format uses. */
export const TAG_NUMBER = 0x1f;
const CONTEXT_CLASS = 0x80;

/** Returns the identifier byte of `[number]`: constructed, as explicit tags are, or `primitive`. */
export function contextTag(number: number, form: 'constructed' | 'primitive' = 'constructed'): number {
  const formBit = checkChoice(form, 'form', ['constructed', 'primitive']) === 'primitive' ? 0 : CONSTRUCTED;
  return CONTEXT_CLASS | formBit | checkInteger(number, 'number', 0, TAG_NUMBER - 1);
}

export function checkTag(tag: number): number {
  if ((checkInteger(tag, 'tag', 1, 0xff) & TAG_NUMBER) !== TAG_NUMBER) return tag;
  throw new CryptoError('INVALID_ARGUMENT', `tag must be a whole identifier, with a number up to 30; received ${tag}`);
}

export function describeTag(tag: number | undefined): string {
  if (tag === undefined) return 'nothing';
  const name = Object.entries(DerTag).find(([, value]) => value === tag)?.[0];
  return name?.replace('_', ' ') ?? (tag >> 6 === CONTEXT_CLASS >> 6 ? `[${tag & TAG_NUMBER}]` : 'another type');
}
