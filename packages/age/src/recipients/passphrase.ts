// c2sp.org/age, "The scrypt recipient type".
import { scrypt } from '@x/password';
import { concat, CryptoError, randomBytes, type Bytes, type TaskOptions } from '@x/types';
import { utf8 } from '@x/types/engine';
import { encodeBase64, malformed, type Stanza } from '../header.js';
import { bytesArgument, checkStanza, unwrapFileKey, wrapFileKey } from './stanza.js';

const TYPE = 'scrypt';
const SALT_SIZE = 16;
/** With r = 8, each unit of N takes this many bytes. */
const BLOCK_SIZE = 1024;

function deriveWrapKey(passphrase: Uint8Array, salt: Uint8Array, logN: number, task: TaskOptions): Promise<Bytes> {
  const labeledSalt = concat(utf8('age-encryption.org/v1/scrypt'), salt);
  return scrypt(passphrase, labeledSalt, { ...task, logN, r: 8, p: 1, length: 32, maxMemory: Infinity });
}

export async function wrapWithPassphrase(
  passphrase: Uint8Array,
  logN: number,
  fileKey: Uint8Array,
  task: TaskOptions,
): Promise<Stanza> {
  const salt = randomBytes(SALT_SIZE);
  const body = wrapFileKey(await deriveWrapKey(passphrase, salt, logN, task), fileKey);
  return { args: [TYPE, encodeBase64(salt), String(logN)], body };
}

/** What a passphrase has to open. */
export interface PassphraseStanza {
  readonly salt: Bytes;
  readonly logN: number;
  readonly body: Bytes;
}

/** Returns the stanza of a file under a passphrase. It must stand alone, or another recipient could have forged the file. */
export function findPassphraseStanza(stanzas: readonly Stanza[]): PassphraseStanza | undefined {
  const stanza = stanzas.find(({ args }) => args[0] === TYPE);
  if (!stanza) return undefined;
  if (stanzas.length > 1) throw malformed('a passphrase must be the only recipient');
  checkStanza(stanza, 3);
  // No machine has the memory for a work factor of three digits.
  if (!/^[1-9]\d?$/.test(stanza.args[2])) throw malformed("scrypt's work factor is not a plain number from 1 to 99");
  return { salt: bytesArgument(stanza, 1, SALT_SIZE), logN: Number(stanza.args[2]), body: stanza.body };
}

export function checkCost({ logN }: PassphraseStanza, maxMemory: number): void {
  const memory = BLOCK_SIZE * 2 ** logN;
  if (memory <= maxMemory) return;
  throw new CryptoError(
    'LIMIT_EXCEEDED',
    `the age header asks for scrypt with logN ${logN}, which passes maxMemory (${maxMemory} bytes): it needs ${memory} bytes`,
  );
}

export async function unwrapWithPassphrase(
  passphrase: Uint8Array,
  { salt, logN, body }: PassphraseStanza,
  task: TaskOptions,
): Promise<Bytes | undefined> {
  return unwrapFileKey(await deriveWrapKey(passphrase, salt, logN, task), body);
}
