import { base58, base58check, base64, bech32, createCodec, createRadixCodec, decodeText, hex } from '@x/encoding';
import { sha256 } from '@x/sph-sha2';

const define = (create) => (options) => create({ name: 'binary', alphabet: '01', ...options });

export const calls = {
  'Bech32Codec.encode': (options) => bech32.encode('a', '', options),
  'Bech32Codec.encodeWords': (options) => bech32.encodeWords('a', [], options),
  'Bech32Codec.decode': (options) => bech32.decode('a12uel5l', options),
  'Bech32Codec.decodeWords': (options) => bech32.decodeWords('a12uel5l', options),
  'Codec.decode': [
    (options) => hex.decode('00', options),
    (options) => base58.decode('1', options),
    (options) => base58check(sha256).decode('3QJmnh', options),
  ],
  'StreamingCodec.encode': (options) => base64.encode('a', options),
  'StreamingCodec.encoder': (options) => base64.encoder(options),
  createCodec: define(createCodec),
  createRadixCodec: define(createRadixCodec),
  decodeText: (options) => decodeText(Uint8Array.of(0x61), options),
};
