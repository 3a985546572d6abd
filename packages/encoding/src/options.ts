// The options of the codecs, with the names that other libraries have for them.
import { checkBoolean, describeType, readOptions, type Assumed, type OptionRules } from '@x/types/engine';
import type { DecodeOptions, EncodeOptions } from './codec.js';

const VARIANTS: OptionRules = {
  lacks: {
    'alphabet variant': 'choose the codec that has the alphabet, such as base64url, or make one with createCodec',
    'urlSafe url': 'use the codec base64url',
  },
};
const ENCODE_OPTIONS: OptionRules = {
  also: [VARIANTS],
  takes: { padding: 'pad', lineLength: 'wrap width columns lineWidth maxLineLength' },
  lacks: {
    'omitPadding noPadding': 'write padding: false instead',
    'upper uppercase': 'call toUpperCase on the text',
    'lower lowercase': 'call toLowerCase on the text',
  },
};
const DECODE_OPTIONS: OptionRules = {
  also: [VARIANTS],
  takes: { strict: 'canonical' },
  lacks: { lastChunkHandling: 'write strict: true instead' },
};

export const ENCODE_ADVICE =
  'encode takes one piece, as bytes or UTF-8, and no encoding: choose another codec for another';
export const DECODE_ADVICE = 'decode takes one text and returns bytes, which decodeText makes a string of';

/** What the foreign options would have to say of the codec `name` to change nothing. */
function variantOf(name: string): Record<string, unknown> {
  return { alphabet: name, urlSafe: name === 'base64url' };
}

/** Checks the names of `encode`'s options. `digits` are the codec's character codes, and `padding` its default. */
export function readEncodeOptions(
  options: EncodeOptions | undefined,
  { name, digits, padding = false }: { name: string; digits: Uint8Array; padding?: boolean | undefined },
): EncodeOptions {
  if (options === undefined) return {};
  return readOptions(options, ENCODE_OPTIONS, {
    ...variantOf(name),
    padding,
    lineLength: (value: unknown) => !value,
    omitPadding: () => !(options.padding ?? padding),
    upper: () => !/[a-z]/.test(String.fromCharCode(...digits)),
    lower: () => !/[A-Z]/.test(String.fromCharCode(...digits)),
  });
}

export function isStrict(options: DecodeOptions | undefined, name: string): boolean {
  if (options === undefined) return false;
  const { strict } = readOptions(options, DECODE_OPTIONS, {
    ...variantOf(name),
    strict: false,
    lastChunkHandling: (value: unknown) => value === 'loose' || options.strict,
  });
  return checkBoolean(strict ?? false, 'strict');
}

/** Checks an object given, as argument `index`, to a call that has no options. */
export function refuseOptions(given: ArrayLike<unknown>, index: number, rules: OptionRules, assumed?: Assumed): void {
  const options = given[index];
  if (describeType(options) === describeType({})) readOptions(options as object, rules, assumed);
}
