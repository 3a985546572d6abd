// The 27 bytes before a message in password mode: "xcrypto", the version, log₂N, r, p, and scrypt's salt.
import { CryptoError, equal, randomBytes, type Bytes } from '@x/types';
import { authenticationFailed, checkInteger, checkLimit, concatAll, utf8 } from '@x/types/engine';

/** The length of the header that password mode puts first, which `passwordDecryptor` needs. */
export const PASSWORD_HEADER_SIZE = 27;

const MAGIC = 'xcrypto';
const VERSION = 1;
const COST_OFFSET = 8;
const SALT_OFFSET = 11;

/** What JavaScript runtimes can hold in one array. */
const MAX_WRITER_MEMORY = 2 ** 32;

/**
 * The cost of scrypt (RFC 7914). It takes 128 · `r` · 2^`logN` bytes of memory, and time in proportion to `p` too.
 * Past 1 GiB or a `p` of 16, whoever decrypts has to raise `maxMemory` or `maxParallelism`.
 */
export interface ScryptCost {
  /** log₂N; 17 by default. */
  logN: number;
  /** The block size; 8 by default. */
  r: number;
  /** The parallelism, which runs in sequence here; 1 by default. */
  p: number;
}

export const DEFAULT_COST: ScryptCost = { logN: 17, r: 8, p: 1 };

/** The bytes of scrypt's table, which is nearly all of its memory. */
function scryptMemory({ logN, r }: ScryptCost): number {
  return 128 * r * 2 ** logN;
}

/** How much work a header, which anyone may have written, can demand. */
export interface ScryptLimits {
  /** In bytes; 1 GiB by default. */
  maxMemory: number;
  /** The largest `p`; 16 by default. */
  maxParallelism: number;
}

/** RFC 7914, section 2, requires N < 2^(128 · r / 8). */
function isDefinedCost({ logN, r, p }: ScryptCost): boolean {
  return logN > 0 && p > 0 && logN < 16 * r;
}

/** Makes a header with a fresh salt. */
export function createHeader(cost: Partial<ScryptCost>): Bytes {
  const { logN = DEFAULT_COST.logN, r = DEFAULT_COST.r, p = DEFAULT_COST.p } = cost;
  for (const [name, value] of Object.entries({ logN, r, p })) checkInteger(value, name, 1, 255);
  if (scryptMemory({ logN, r, p }) > MAX_WRITER_MEMORY) {
    throw new CryptoError(
      'LIMIT_EXCEEDED',
      `logN ${logN} and r ${r} need more memory than the 4 GiB that scrypt may use`,
    );
  }
  if (!isDefinedCost({ logN, r, p })) {
    throw new CryptoError('INVALID_ARGUMENT', `logN must be less than 16 · r = ${16 * r}; received ${logN}`);
  }
  const salt = randomBytes(PASSWORD_HEADER_SIZE - SALT_OFFSET);
  return concatAll([utf8(MAGIC), Uint8Array.of(VERSION, logN, r, p), salt]);
}

/** Returns scrypt's inputs from a header that has been made or checked here. */
export function parseHeader(header: Uint8Array): { cost: ScryptCost; salt: Uint8Array } {
  const [logN, r, p] = header.subarray(COST_OFFSET);
  return { cost: { logN, r, p }, salt: header.subarray(SALT_OFFSET) };
}

/** Returns a copy of the header at the start of `ciphertext`, if it is sound and its cost is within `limits`. */
export function checkHeader(ciphertext: Uint8Array, limits: Partial<ScryptLimits>): Bytes {
  const { maxMemory = 2 ** 30, maxParallelism = 16 } = limits;
  checkLimit(maxMemory, 'maxMemory');
  checkLimit(maxParallelism, 'maxParallelism');
  const header = new Uint8Array(ciphertext.subarray(0, PASSWORD_HEADER_SIZE));
  if (!equal(header.subarray(0, MAGIC.length), utf8(MAGIC).subarray(0, header.length))) {
    throw new CryptoError('INVALID_FORMAT', `ciphertext must start with "${MAGIC}": it was not made with a password`);
  }
  const version = header[MAGIC.length] ?? VERSION;
  if (version !== VERSION) {
    throw new CryptoError('INVALID_FORMAT', `the password header must have version ${VERSION}; received ${version}`);
  }
  if (header.length < PASSWORD_HEADER_SIZE) throw authenticationFailed();

  const { cost } = parseHeader(header);
  const demand = `the password header asks for scrypt with logN ${cost.logN}, r ${cost.r} and p ${cost.p}`;
  const refuse = (limit: string): CryptoError => new CryptoError('LIMIT_EXCEEDED', `${demand}, which passes ${limit}`);
  if (cost.logN * cost.r * cost.p > 0) {
    const memory = scryptMemory(cost);
    if (memory > maxMemory) throw refuse(`maxMemory (${maxMemory} bytes): it needs ${memory} bytes`);
    if (cost.p > maxParallelism) throw refuse(`maxParallelism (${maxParallelism})`);
  }
  if (!isDefinedCost(cost)) throw new CryptoError('INVALID_FORMAT', `${demand}, for which scrypt is not defined`);
  return header;
}
