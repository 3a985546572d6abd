import { blake2b, blake3 } from '@x/blake';

export const calls = {
  'Blake2.with': (options) => blake2b.with(options),
  'Blake3.with': (options) => blake3.with(options),
};
