// What the `with` of each hash shares.
import { CryptoError, type Message } from '@x/types';
import { asBytes, describeType, isBytesLike, utf8, type OptionRules } from '@x/types/engine';

export const LENGTH_AND_KEY: OptionRules = {
  takes: {
    length: 'dkLen outputLength outputLen outLen outputSize digestLength digestSize hashLength size bytes',
    key: 'secret macKey',
  },
  lacks: {
    bits: 'give length, which counts bytes',
    'encoding outputEncoding outputType': 'a digest is bytes: get text with hex.encode',
    'data message input': 'with returns a hash: call that on the message',
  },
};

export const WITH_USAGE = 'with takes one object of options, and returns a hash: call that on the message';

/** As `asMessage`, with the error code of a key. */
export function asKey(key: Message): Uint8Array {
  if (typeof key === 'string') return utf8(key);
  if (isBytesLike(key)) return asBytes(key, 'key', 'INVALID_KEY');
  throw new CryptoError('INVALID_KEY', `key must be bytes or a string; received ${describeType(key)}`);
}
