import { STANDARD_STREAM } from '../io/names.js';
import { withOutput, type OutputOptions } from '../io/output.js';
import type { PassphraseOptions } from '../secrets/passphrase.js';
import { loadKeyFile, readPublicKey } from '../signatures/key-files.js';
import { formatKey, type KeyFormat } from '../signatures/write-keys.js';

interface PubkeyOptions extends OutputOptions, PassphraseOptions {
  format?: KeyFormat;
}

export async function pubkey(name = STANDARD_STREAM, options: PubkeyOptions): Promise<void> {
  const file = await loadKeyFile(name, options);
  await withOutput(options, { inputs: [name, options.passphraseFile] }, async (write) => {
    await write(formatKey(await readPublicKey(file, options), options.format));
  });
}
