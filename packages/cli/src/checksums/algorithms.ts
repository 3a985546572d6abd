// The algorithms of `hash` and `check`. Each is loaded only when it is used, since loading takes longer than a small file.
import type { Hash, Hasher } from '@x/types';
import type { BlockHash } from '@x/types/engine';
import { Failure } from '../failure.js';
import { foldName } from '../options.js';

/** What a hash, an HMAC and a checksum have in common. `digest` restarts it. */
export interface Digester {
  update(data: Uint8Array): unknown;
  digest(): Uint8Array;
  /** Digests a whole message, which is quicker for a short one. */
  whole?: (data: Uint8Array) => Uint8Array;
}

/** An algorithm that `-a` or a BSD tag can name. */
export interface Algorithm {
  /** For `-a`. */
  name: string;
  /** For BSD lines, as coreutils, `shasum` or BSD write it. */
  tag: string;
  digestSize: number;
  /** Missing for a checksum and for SHAKE, which cannot serve in HMAC. */
  loadHash?: () => Promise<Hash>;
  /** Anyone can make two files with one digest. */
  isWeak?: boolean;
  /** The same with a digest of another size, if it has that one. */
  withSize?(digestSize: number): Algorithm | undefined;
  create(hmacKey?: Uint8Array): Promise<Digester>;
}

/** The sizes, in bytes, that an algorithm of several sizes may be asked for. A shorter digest would not be safe. */
const LEAST_SIZE = 16;
const MOST_XOF_SIZE = 1024;

/* eslint-disable @typescript-eslint/explicit-function-return-type -- each would repeat its module's name */
const sha2 = () => import('@x/sph-sha2');
const sha3 = () => import('@x/sha3');
const blake = () => import('@x/blake');
const shalg = () => import('@x/shalg-hash');
const legacy = () => import('@x/shalg-hash/legacy');
/* eslint-enable @typescript-eslint/explicit-function-return-type */

/** Loading node:crypto takes as long as WebAssembly needs for this many bytes, or for 16 files. */
const BYTES_BEFORE_NATIVE = 256 * 1024;

function digesterOf(hash: Hash & Partial<BlockHash>): Digester {
  let hasher: Hasher | undefined;
  let bytesLeft = BYTES_BEFORE_NATIVE;
  return {
    update: (data) => (hasher ??= hash.create()).update(data),
    digest: () => hasher?.digest() ?? hash(''),
    whole(data) {
      bytesLeft -= Math.max(data.length, BYTES_BEFORE_NATIVE / 16);
      return bytesLeft > 0 && hash.context ? hash.context().update(data).digest() : hash(data);
    },
  };
}

function fromHash(name: string, tag: string, digestSize: number, load: () => Promise<Hash>): Algorithm {
  const create = async (key?: Uint8Array): Promise<Digester> =>
    key ? (await shalg()).hmac.create(await load(), key) : digesterOf(await load());
  return { name, tag, digestSize, loadHash: load, create };
}

function fromChecksum(name: 'crc32' | 'adler32'): Algorithm {
  const create = async (): Promise<Digester> => {
    const checksum = (await shalg())[name];
    let value: number | undefined;
    return {
      update: (data) => (value = checksum(data, value)),
      digest() {
        const bytes = Buffer.alloc(4);
        bytes.writeUint32BE(checksum(new Uint8Array(0), value));
        value = undefined;
        return bytes;
      },
    };
  };
  return { name, tag: name.toUpperCase(), digestSize: 4, create };
}

/** Another size than the usual one is named by its bits, as `b2sum -l 256 --tag` writes `BLAKE2b-256`. */
function ofSeveralSizes(usual: number, most: number, make: (suffix: string, size: number) => Algorithm): Algorithm {
  const sizes = new Map<number, Algorithm>();
  const withSize = (size: number): Algorithm | undefined => {
    if (!Number.isInteger(size) || size < LEAST_SIZE || size > most) return undefined;
    if (!sizes.has(size)) sizes.set(size, make(`-${8 * size}`, size));
    return sizes.get(size);
  };
  const algorithm = { ...make('', usual), withSize };
  sizes.set(usual, algorithm);
  return algorithm;
}

function fromBlake(name: 'blake2b' | 'blake2s' | 'blake3', tag: string, usual: number, most = usual): Algorithm {
  return ofSeveralSizes(usual, most, (suffix, length) =>
    fromHash(name + suffix, tag + suffix, length, async () => (await blake())[name].with({ length })),
  );
}

function fromShake(name: 'shake128' | 'shake256', usual: number): Algorithm {
  return ofSeveralSizes(usual, MOST_XOF_SIZE, (suffix, digestSize) => {
    const create = async (): Promise<Digester> => {
      const reader = (await sha3())[name].create();
      return {
        update: (data) => reader.update(data),
        digest() {
          const digest = reader.read(digestSize);
          reader.reset();
          return digest;
        },
      };
    };
    return { name: name + suffix, tag: name.toUpperCase() + suffix, digestSize, create };
  });
}

/** A digest with no tag is taken for the first of these that has its size. */
export const ALGORITHMS: readonly Algorithm[] = [
  fromHash('sha256', 'SHA256', 32, async () => (await sha2()).sha256),
  fromHash('sha224', 'SHA224', 28, async () => (await sha2()).sha224),
  fromHash('sha384', 'SHA384', 48, async () => (await sha2()).sha384),
  fromHash('sha512', 'SHA512', 64, async () => (await sha2()).sha512),
  fromHash('sha512-224', 'SHA512/224', 28, async () => (await sha2()).sha512_224),
  fromHash('sha512-256', 'SHA512/256', 32, async () => (await sha2()).sha512_256),
  fromHash('sha3-224', 'SHA3-224', 28, async () => (await sha3()).sha3_224),
  fromHash('sha3-256', 'SHA3-256', 32, async () => (await sha3()).sha3_256),
  fromHash('sha3-384', 'SHA3-384', 48, async () => (await sha3()).sha3_384),
  fromHash('sha3-512', 'SHA3-512', 64, async () => (await sha3()).sha3_512),
  fromHash('keccak256', 'KECCAK-256', 32, async () => (await sha3()).keccak256),
  fromShake('shake128', 32),
  fromShake('shake256', 64),
  fromBlake('blake2b', 'BLAKE2b', 64),
  fromBlake('blake2s', 'BLAKE2s', 32),
  fromBlake('blake3', 'BLAKE3', 32, MOST_XOF_SIZE),
  { ...fromHash('md5', 'MD5', 16, async () => (await legacy()).md5), isWeak: true },
  { ...fromHash('sha1', 'SHA1', 20, async () => (await legacy()).sha1), isWeak: true },
  fromHash('ripemd160', 'RMD160', 20, async () => (await shalg()).ripemd160),
  fromHash('shr224', 'SHR224', 28, async () => (await import('@x/shkey')).shr224),
  fromChecksum('crc32'),
  fromChecksum('adler32'),
];

const BY_NAME = new Map(
  ALGORITHMS.flatMap((each) => [each.name, each.tag].map((name) => [foldName(name), each] as const)),
);

/** Also knows OpenSSL's `SHA2-256`, FreeBSD's `SHA512t256` and the bare `256` of `shasum`. */
export function findAlgorithm(name: string): Algorithm | undefined {
  const folded = foldName(name.replace(/^sha2-/i, 'sha')).replace('512t', '512');
  const [, family = '', bits] = /^(blake2b|blake2s|blake3|shake128|shake256)(\d+)$/.exec(folded) ?? [];
  return BY_NAME.get(folded) ?? BY_NAME.get(`sha${folded}`) ?? BY_NAME.get(family)?.withSize?.(Number(bits) / 8);
}

/** Returns what `-a` names. */
export function algorithmNamed(name: string, isKeyed = false): Algorithm {
  const algorithm = findAlgorithm(name);
  if (algorithm && (algorithm.loadHash || !isKeyed)) return algorithm;
  const choices = ALGORITHMS.filter(({ loadHash }) => loadHash || !isKeyed).map((choice) => choice.name);
  throw new Failure(`-a must be one of ${choices.join(', ')}${isKeyed ? ' for an HMAC' : ''}; received '${name}'`);
}
