import { Failure } from '../failure.js';
import { STANDARD_STREAM } from '../io/names.js';
import { withOutput, type OutputOptions } from '../io/output.js';
import type { PassphraseOptions } from '../secrets/passphrase.js';
import { loadKeyFile, readPublicKey, type KeyFile } from '../signatures/key-files.js';
import { formatKey, type KeyFormat } from '../signatures/write-keys.js';

interface PubkeyOptions extends OutputOptions, PassphraseOptions {
  format?: KeyFormat;
}

/** An identity, an age file that may hold one, or a recipient that was given by mistake. */
const AGE_TEXT =
  /^[ \t]*(age-secret-key-|age-plugin-|age1(pq1)?[02-9ac-hj-np-z]{58})|age-encryption\.org\/v|-----BEGIN AGE /im;

async function readRecipients({ bytes, label }: KeyFile, options: PubkeyOptions): Promise<string> {
  if (options.format) throw new Failure(`${label}: is an age key, whose recipient has one form; leave --format out`);
  const [{ toRecipient }, { inspectIdentityFile }] = await Promise.all([
    import('@x/age'),
    import('../secrets/identities.js'),
  ]);
  return `${toRecipient(await inspectIdentityFile(bytes, label).unlock(options))}\n`;
}

export async function pubkey(name = STANDARD_STREAM, options: PubkeyOptions): Promise<void> {
  const file = await loadKeyFile(name, options);
  await withOutput(options, { inputs: [name, options.passphraseFile] }, async (write) => {
    if (AGE_TEXT.test(file.text)) return write(await readRecipients(file, options));
    return write(formatKey(await readPublicKey(file, options), options.format));
  });
}
