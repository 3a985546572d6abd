// What the forms of protected key share.
import { aes, cbc, type Padding } from '@x/cipher-modes';
import { CryptoError, type Bytes, type TaskOptions } from '@x/types';

/** The most that a key file may ask of the work on its passphrase. */
export interface Limits {
  maxIterations: number;
  maxRounds: number;
  maxMemory: number;
  maxParallelism: number;
}

/** The protection of one key file, whose parameters have been checked. */
export interface Lock {
  /** Makes the cipher's key, and with some forms its IV, of the passphrase. */
  derive(passphrase: Uint8Array, task: TaskOptions): Promise<Bytes> | Bytes;
  /** Returns the plaintext, or `undefined` where its padding or tag shows that `derived` is wrong. */
  decrypt(derived: Bytes): Bytes | undefined;
}

export const AES_BLOCK_SIZE = 16;

export function checkField(condition: boolean, fault: string): void {
  if (!condition) throw new CryptoError('INVALID_FORMAT', `the protected key is damaged: ${fault}`);
}

export function checkBlocks({ length }: Uint8Array): void {
  checkField(length > 0 && length % AES_BLOCK_SIZE === 0, 'its ciphertext is not whole blocks');
}

/** Refuses a cost past the limit that the option `name` sets. `unit` says what is counted. */
export function checkCost(cost: number, unit: string, limits: Limits, name: keyof Limits): void {
  if (cost <= limits[name]) return;
  const message = `the protected key asks for ${cost} ${unit}, and the limit is ${limits[name]}; ${name} raises it`;
  throw new CryptoError('LIMIT_EXCEEDED', message);
}

/** `command` is one that protects the key again, in a way that we read. */
export function unsupportedProtection(received: string, command: string): CryptoError {
  const message = `the key is protected with ${received}, which is not supported; protect it anew with "${command}"`;
  return new CryptoError('UNSUPPORTED', message);
}

/** Returns what `decrypt` gives, or `undefined` if it refuses its input with `code`. */
export function unlessRefused(code: CryptoError['code'], decrypt: () => Bytes): Bytes | undefined {
  try {
    return decrypt();
  } catch (error) {
    if (error instanceof CryptoError && error.code === code) return undefined;
    throw error;
  }
}

export function decryptCbc(
  key: Uint8Array,
  iv: Uint8Array,
  ciphertext: Uint8Array,
  padding: Padding,
): Bytes | undefined {
  return unlessRefused('INVALID_FORMAT', () => cbc(aes(key), iv, { padding }).decrypt(ciphertext));
}
