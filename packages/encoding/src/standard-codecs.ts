import type { StreamingCodec } from './codec.js';
import { codecOf, lazyAlphabet } from './streaming-codec.js';

/** Hex in lower case. It reads either case, white space and a leading `0x`. */
export const hex: StreamingCodec = /* @__PURE__ */ codecOf(
  /* @__PURE__ */ lazyAlphabet({ name: 'hex', alphabet: '0123456789abcdef', ignoreCase: true }, true),
  'hex',
);

/** Base32 (RFC 4648, section 6), padded. It reads either case, white space and unpadded text. */
export const base32: StreamingCodec = /* @__PURE__ */ codecOf(
  /* @__PURE__ */ lazyAlphabet({
    name: 'base32',
    alphabet: 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567',
    ignoreCase: true,
    padding: true,
  }),
);

/** The base32 that sorts as its bytes do (RFC 4648, section 7), padded. It is as lenient as `base32`. */
export const base32hex: StreamingCodec = /* @__PURE__ */ codecOf(
  /* @__PURE__ */ lazyAlphabet({
    name: 'base32hex',
    alphabet: '0123456789ABCDEFGHIJKLMNOPQRSTUV',
    ignoreCase: true,
    padding: true,
  }),
);

export const base64Alphabet = /* @__PURE__ */ lazyAlphabet({
  name: 'base64',
  alphabet: 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/',
  padding: true,
});

/** Base64 (RFC 4648, section 4), padded. It reads wrapped and unpadded text. */
export const base64: StreamingCodec = /* @__PURE__ */ codecOf(base64Alphabet, 'base64');

/** Base64 for URLs and file names (RFC 4648, section 5), unpadded. It reads wrapped and padded text. */
export const base64url: StreamingCodec = /* @__PURE__ */ codecOf(
  /* @__PURE__ */ lazyAlphabet({
    name: 'base64url',
    alphabet: 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_',
    padding: false,
  }),
  'base64url',
);

/** The base64 of MD5-crypt and SHA-crypt: digits `./0-9A-Za-z`, low bits first, with no padding or white space. */
export const base64crypt: StreamingCodec = /* @__PURE__ */ codecOf(
  /* @__PURE__ */ lazyAlphabet({
    name: 'base64crypt',
    alphabet: './0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz',
    ignoreWhitespace: false,
    bitOrder: 'low-first',
  }),
);
