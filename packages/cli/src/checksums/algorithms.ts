import { adler32, crc32, hmac, ripemd160 } from '@x/shalg-hash';
import { sha1 } from '@x/shalg-hash/legacy';
import { sha224, sha256, sha384, sha512, sha512_224, sha512_256 } from '@x/sph-sha2';
import { writeUint32BE, type Hash } from '@x/types';
import { Failure } from '../failure.js';
import { foldName } from '../options.js';

/** What a hash, an HMAC and a checksum have in common. `digest` restarts it. */
export interface Digester {
  update(data: Uint8Array): unknown;
  digest(): Uint8Array;
}

/** An algorithm that `-a` or a BSD tag can name. */
export interface Algorithm {
  /** For `-a`. */
  name: string;
  /** For BSD lines, as coreutils, `shasum` or BSD write it. */
  tag: string;
  digestSize: number;
  /** Missing for a checksum, which can neither be keyed nor signed. */
  hash?: Hash;
  create(): Digester;
}

function fromHash(name: string, tag: string, hash: Hash): Algorithm {
  return { name, tag, digestSize: hash.digestSize, hash, create: () => hash.create() };
}

function fromChecksum(name: string, checksum: (data: Uint8Array, previous?: number) => number): Algorithm {
  const create = (): Digester => {
    let value: number | undefined;
    return {
      update: (data) => (value = checksum(data, value)),
      digest() {
        const bytes = new Uint8Array(4);
        writeUint32BE(bytes, 0, checksum(new Uint8Array(0), value));
        value = undefined;
        return bytes;
      },
    };
  };
  return { name, tag: name.toUpperCase(), digestSize: 4, create };
}

export const ALGORITHMS: readonly Algorithm[] = [
  fromHash('sha256', 'SHA256', sha256),
  fromHash('sha224', 'SHA224', sha224),
  fromHash('sha384', 'SHA384', sha384),
  fromHash('sha512', 'SHA512', sha512),
  fromHash('sha512-224', 'SHA512/224', sha512_224),
  fromHash('sha512-256', 'SHA512/256', sha512_256),
  fromHash('sha1', 'SHA1', sha1),
  fromHash('ripemd160', 'RMD160', ripemd160),
  fromChecksum('crc32', crc32),
  fromChecksum('adler32', adler32),
];

const BY_NAME = new Map(
  ALGORITHMS.flatMap((each) => [each.name, each.tag].map((name) => [foldName(name), each] as const)),
);

/** Also knows OpenSSL's `SHA2-256`, FreeBSD's `SHA512t256` and the bare `256` of `shasum`. */
export function findAlgorithm(name: string): Algorithm | undefined {
  const folded = foldName(name.replace(/^sha2-/i, 'sha')).replace('512t', '512');
  return BY_NAME.get(folded) ?? BY_NAME.get(`sha${folded}`);
}

/** Returns what `-a` names. With `needsHash`, a checksum will not do. */
export function algorithmNamed(name: string, needsHash: boolean): Algorithm {
  const choices = ALGORITHMS.filter(({ hash }) => hash ?? !needsHash);
  const algorithm = findAlgorithm(name);
  if (algorithm && choices.includes(algorithm)) return algorithm;
  throw new Failure(`-a must be one of ${choices.map((choice) => choice.name).join(', ')}; received '${name}'`);
}

export function hashNamed(name: string): Hash {
  return algorithmNamed(name, true).hash as Hash;
}

/** With a key, returns the HMAC of the algorithm. */
export function createDigester(name: string, key: Uint8Array | undefined): Digester {
  return key ? hmac.create(hashNamed(name), key) : algorithmNamed(name, false).create();
}
