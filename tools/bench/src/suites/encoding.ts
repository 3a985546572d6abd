import * as scure from '@scure/base';
import { base32, base58, base64, hex, type Codec } from '@x/encoding';
import { pemDecoder, pemEncoder } from '@x/encoding/pem';
import { concat, equal, randomBytes, type Engine } from '@x/types';
import { KiB, MiB, type Comparison } from '../comparison.js';

interface Peer {
  name: string;
  encode(bytes: Uint8Array): string;
  decode(text: string): Uint8Array;
}

function buffer(encoding: BufferEncoding): Peer {
  return {
    name: 'Buffer',
    encode: (bytes) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString(encoding),
    decode: (text) => Buffer.from(text, encoding),
  };
}

function scureBase(coder: scure.BytesCoder): Peer {
  return { name: '@scure/base', ...coder };
}

function bothWays(name: string, codec: Codec, peer: Peer, bytes: number, engine?: Engine): Comparison[] {
  const size = bytes >= KiB ? `${bytes / KiB} KiB` : `${bytes} bytes`;
  return (['encode', 'decode'] as const).map((direction) => ({
    work: `${engine ? `\`${engine}\` ` : ''}${name} ${direction}, ${size}`,
    bytes,
    engines: engine && [engine],
    prepare() {
      const data = randomBytes(bytes);
      const text = codec.encode(data);
      if (text !== peer.encode(data) || !equal(codec.decode(text), data)) throw new Error(`${peer.name} disagrees`);
      return direction === 'encode'
        ? { ours: () => codec.encode(data), peers: { [peer.name]: () => peer.encode(data) } }
        : { ours: () => codec.decode(text), peers: { [peer.name]: () => peer.decode(text) } };
    },
  }));
}

/** Streams 1 MiB each way. Buffer does the base64 alone: it neither breaks lines nor checks what it reads. */
function armor(direction: 'encode' | 'decode'): Comparison {
  return {
    work: `PEM armor ${direction}, 1 MiB`,
    bytes: MiB,
    prepare() {
      const data = Buffer.from(randomBytes(MiB));
      const encoder = pemEncoder('MESSAGE');
      const text = Buffer.from(concat(encoder.update(data), encoder.final()));
      const body = text.subarray(text.indexOf('\n'), text.indexOf('-----END'));
      const bufferDecode = (): Buffer => Buffer.from(body.toString('latin1'), 'base64');
      if (!data.equals(bufferDecode())) throw new Error('Buffer disagrees');
      const [create, input] = direction === 'encode' ? [pemEncoder, data] : [pemDecoder, text];
      const ours = (): void => {
        const transform = create('MESSAGE');
        for (let offset = 0; offset < input.length; offset += 64 * KiB) {
          transform.update(input.subarray(offset, offset + 64 * KiB));
        }
        transform.final();
      };
      const bufferEncode = (): Buffer => Buffer.from(data.toString('base64'), 'latin1');
      return { ours, peers: { Buffer: direction === 'encode' ? bufferEncode : bufferDecode } };
    },
  };
}

export const comparisons: Comparison[] = [
  // With strings of a megabyte, the state of the allocator decides the ratio, and not the codec.
  ...bothWays('hex', hex, buffer('hex'), 32 * KiB),
  ...bothWays('base64', base64, buffer('base64'), 64 * KiB),
  ...bothWays('base32', base32, scureBase(scure.base32), 64 * KiB),
  ...bothWays('base64', base64, scureBase(scure.base64), 64 * KiB, 'js'),
  ...bothWays('hex', hex, scureBase(scure.hex), 32),
  ...bothWays('base58', base58, scureBase(scure.base58), 32),
  ...bothWays('base58', base58, scureBase(scure.base58), KiB),
  armor('encode'),
  armor('decode'),
];
