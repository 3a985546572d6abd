import { decodeText, hex } from '@x/encoding';
import { libshareForm, shdecrypt, ShKey } from '@x/memcrypt/libshare';
import { Failure, REJECTED } from '../failure.js';
import { readSmallFile, type Input } from '../io/input.js';
import type { SecretOptions } from '../secrets/key-file.js';
import { readPassphrase } from '../secrets/passphrase.js';
import { warn } from '../terminal/text.js';

/** These formats do not stream: the whole input is in memory, and the result beside it. */
const SIZE_LIMIT = 2 ** 30;
const KEY_TEXT_LENGTH = 42;
const KEY_HEX_LENGTH = 56;

/** A key in either of libshare's text forms, or any secret in hex. */
function parseSecret(file: Uint8Array): ShKey | Uint8Array {
  const text = decodeText(file).trim();
  if (text.length === KEY_TEXT_LENGTH && !/^[0-9a-f]*$/i.test(text)) return ShKey.parse(text);
  return text.length === KEY_HEX_LENGTH ? ShKey.fromHex(text) : hex.decode(text);
}

/** Opens the output of `shencode` or `shencrypt`. */
export async function openLibshareData(input: Input, options: SecretOptions): Promise<Uint8Array> {
  const data = await input.readAll(SIZE_LIMIT);
  const form = libshareForm(data);
  if (!form) throw new Failure(`${input.label}: is not data from libshare; leave out --libshare`, REJECTED);
  const secret =
    options.keyFile === undefined
      ? await readPassphrase(options, false)
      : await readSmallFile(options.keyFile, parseSecret);
  if (form === 'signed') return shdecrypt(data, secret);
  const plaintext = shdecrypt(data, typeof secret === 'string' ? ShKey.fromData(secret) : secret);
  warn(
    `warning: ${input.label}: this libshare format has no check, so a wrong secret gives garbage; look at the result`,
  );
  return plaintext;
}
