import { OPENSSL_HEADER_SIZE, opensslDecryptor, type OpensslCipher, type OpensslOptions } from '@x/memcrypt/legacy';
import { CryptoError } from '@x/types';
import { findAlgorithm } from '../checksums/algorithms.js';
import { codeOf, Failure } from '../failure.js';
import { wholeNumber } from '../options.js';
import { passphraseQuestion, readPassphrase, type PassphraseOptions } from '../secrets/passphrase.js';
import { warn } from '../terminal/text.js';
import type { Message } from './message.js';

/** `--crypto-js`, or `--openssl` and the options of `openssl enc`. */
export interface SaltedOptions extends PassphraseOptions {
  cryptoJs?: boolean;
  openssl?: boolean;
  cipher?: string;
  md?: string;
  pbkdf2?: boolean;
  iter?: string;
}

/** What `openssl enc -pbkdf2` takes without `-iter`. */
const DEFAULT_ITERATIONS = 10_000;

async function settingsOf({
  cryptoJs,
  cipher = 'aes-256-cbc',
  md = 'sha256',
  pbkdf2,
  iter,
}: SaltedOptions): Promise<OpensslOptions> {
  if (cryptoJs) return { digest: 'md5' };
  // OpenSSL's `-aes256` is short for CBC.
  const name = cipher
    .toLowerCase()
    .replace(/^-/, '')
    .replace(/^aes(\d+)$/, 'aes-$1-cbc');
  if (!/^aes-(128|192|256)-(cbc|ctr)$/.test(name)) {
    throw new Failure(
      '--cipher must be aes-128, aes-192 or aes-256, followed by -cbc or -ctr; for any other, use openssl enc -d',
    );
  }
  const iterations = iter === undefined ? (pbkdf2 ? DEFAULT_ITERATIONS : undefined) : wholeNumber(iter, '--iter');
  if (iterations === 0) throw new Failure('--iter must be at least 1');
  const digest = await findAlgorithm(md)?.loadHash?.();
  if (!digest) throw new Failure('--md must name a hash, such as md5, sha1, sha256, sha512, sha3-256 or blake2b512');
  return { cipher: name as OpensslCipher, digest, iterations };
}

/** Writes the plaintext of what crypto-js or `openssl enc` wrote. */
export async function decryptSalted(message: Message, options: SaltedOptions): Promise<void> {
  const settings = await settingsOf(options);
  const flag = options.cryptoJs ? '--crypto-js' : '--openssl';
  if (message.form.head.length === 0) throw message.rejection('is empty');
  if (message.form.format !== 'salted') {
    if (Buffer.from(message.form.head).includes('U2FsdGVkX1')) {
      throw message.rejection(
        'holds something besides the base64 of one message; give a single value, with no quotes or text around it',
      );
    }
    throw message.rejection(
      `does not start with "Salted__" or U2FsdGVkX1, as data for ${flag} does; -nosalt and raw keys are not supported`,
    );
  }
  let missing = OPENSSL_HEADER_SIZE;
  await message.readHeader({
    take: (input) => ((missing -= input.length) > 0 ? undefined : input.subarray(input.length + missing)),
    cutShort: () => new CryptoError('INVALID_FORMAT', 'is cut short'),
  });
  const password = await readPassphrase(options, false, passphraseQuestion());
  const transform = await opensslDecryptor(password, message.form.head.subarray(0, OPENSSL_HEADER_SIZE), settings);
  try {
    await message.writeThrough(transform);
  } catch (error) {
    if (codeOf(error) !== 'WRONG_KEY') throw error;
    const other = options.cryptoJs
      ? 'not from crypto-js (for openssl enc, use --openssl)'
      : 'written with other --pbkdf2, --iter, --cipher or --md';
    throw message.rejection(`wrong passphrase, or damaged, or ${other}`);
  }
  warn(
    `warning: ${message.label}: this format has no check, so altered data or a wrong passphrase or option can give garbage; look at the result`,
  );
}
