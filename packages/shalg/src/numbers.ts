import { CryptoError } from '@x/types';
import { checkInteger, checkString, describeType } from '@x/types/engine';

/** The flags of which libshare's algorithm numbers are made. `random` marks a curve with verifiably random parameters. */
export const ALGORITHM_FLAGS = {
  bits128: 0x1,
  bits160: 0x2,
  bits224: 0x4,
  bits256: 0x8,
  bits384: 0x10,
  bits512: 0x20,
  shr: 0x100,
  sha: 0x200,
  rsa: 0x400,
  ecdsa: 0x800,
  crypt: 0x1000,
  random: 0x8000,
} as const;

/** The number of each algorithm that `algorithm` knows, by name. */
export const ALGORITHM_NUMBERS = {
  shr160: 0x0102,
  shr224: 0x0104,
  shcr224: 0x1104,
  sha1: 0x0201,
  sha224: 0x0204,
  sha256: 0x0208,
  sha384: 0x0210,
  sha512: 0x0220,
  crypt256: 0x1008,
  crypt512: 0x1020,
  ecdsa128r: 0x8801,
  ecdsa160r: 0x8802,
  ecdsa160k: 0x0802,
  ecdsa224r: 0x8804,
  ecdsa224k: 0x0804,
  ecdsa256r: 0x8808,
  ecdsa256k: 0x0808,
  ecdsa384r: 0x8810,
  ecdsa512r: 0x8820,
} as const;

/** The name of an entry in libshare's algorithm table. */
export type AlgorithmName = keyof typeof ALGORITHM_NUMBERS;

/** An algorithm's name, in any letter case, or its number. */
export type AlgorithmId = AlgorithmName | (string & {}) | number;

function allNames(): AlgorithmName[] {
  return Object.keys(ALGORITHM_NUMBERS) as AlgorithmName[];
}

/** Finds the algorithm that `id` stands for among `names`. A wrong string is not shown: it may be a misplaced secret. */
export function findName<Name extends AlgorithmName>(id: AlgorithmId, names = allNames() as Name[]): Name {
  if (typeof id !== 'string' && typeof id !== 'number') {
    throw new CryptoError('INVALID_ARGUMENT', `algorithm must be a name or a number; received ${describeType(id)}`);
  }
  const found = names.find((name) =>
    typeof id === 'string' ? id.toLowerCase() === name : id === ALGORITHM_NUMBERS[name],
  );
  if (found) return found;
  const received = typeof id === 'number' ? `; received ${id}` : '';
  throw new CryptoError('UNSUPPORTED', `algorithm must be one of ${names.join(', ')}, or its number${received}`);
}

/** Gives the number for a label that libshare's own parser takes: every name but `ecdsa128r` and `ecdsa512r`. */
export function parseAlgorithmLabel(label: string): number {
  const labels = allNames().filter((name) => name !== 'ecdsa128r' && name !== 'ecdsa512r');
  return ALGORITHM_NUMBERS[findName(checkString(label, 'label'), labels)];
}

/** Spells out the flags of any algorithm number as libshare does, such as `ECDSAK 256BIT`. */
export function describeAlgorithm(number: number): string {
  if (checkInteger(number, 'number', 0, 0xffffffff) === 0) return 'SHKEY 224BIT';
  const flags = ALGORITHM_FLAGS;
  const words: [flag: number, word: string][] = [
    [flags.shr, 'SHR'],
    [flags.rsa, 'RSA'],
    [flags.sha, 'SHA'],
    [flags.ecdsa, number & flags.random ? 'ECDSAR' : 'ECDSAK'],
    [flags.crypt, 'CRYPT'],
    [flags.bits128, '128BIT'],
    [flags.bits160, '160BIT'],
    [flags.bits224, '224BIT'],
    [flags.bits256, '256BIT'],
    [flags.bits384, '384BIT'],
    [flags.bits512, '512BIT'],
  ];
  return words.flatMap(([flag, word]) => (number & flag ? [word] : [])).join(' ');
}
