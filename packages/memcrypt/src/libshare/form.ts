import { CryptoError, readUint32LE, type BytesLike } from '@x/types';
import { asBytes } from '@x/types/engine';

/** The bytes 22 88 88 22, which read the same in either byte order. The signed form has them twice. */
export const MAGIC = 0x22888822;

/** The magic, then the plaintext's length or the magic again. */
export const PREFIX_SIZE = 8;

/** `short` is what `shencode` writes, and `shencrypt` with algorithm 0; `signed` is any other envelope. */
export type LibshareForm = 'short' | 'signed';

/** Tells from the first 8 bytes of `data` which of libshare's forms it has, if any. */
export function libshareForm(data: BytesLike): LibshareForm | undefined {
  const bytes = asBytes(data, 'data');
  if (bytes.length < PREFIX_SIZE || readUint32LE(bytes) !== MAGIC) return undefined;
  // A short form whose length happens to spell the magic has a size that no signed one can have.
  return readUint32LE(bytes, 4) === MAGIC && bytes.length !== PREFIX_SIZE + MAGIC ? 'signed' : 'short';
}

export function checkForm(bytes: Uint8Array, name: string): LibshareForm {
  const form = libshareForm(bytes);
  if (form) return form;
  throw new CryptoError(
    'INVALID_FORMAT',
    `${name} must be libshare's data, with 8 bytes of header that start 22 88 88 22`,
  );
}
