import { base32, base32hex, base64, base64url, hex } from '@x/encoding';
import { feed, splitAt } from '@x-tools/testkit';

/** By their names in RFC 4648 and in `basenc`. */
export const CODECS = { base16: hex, base32, base32hex, base64, base64url };
export const ascii = (text: string) => new Uint8Array(Buffer.from(text, 'latin1'));
export const streamed = (codec: typeof hex, text: string, cuts: number[] = []) =>
  feed(codec.decoder(), splitAt(Buffer.from(text), cuts));
