import { hex } from '@x/encoding';
import { generateKey } from '@x/memcrypt';
import { Failure } from '../failure.js';
import { STANDARD_STREAM } from '../io/names.js';
import { withOutput, type OutputOptions } from '../io/output.js';
import { isTerminal } from '../io/standard-streams.js';
import type { KeyFormat } from '../signatures/write-keys.js';
import { writeError } from '../terminal/text.js';

interface KeygenOptions extends OutputOptions {
  curve?: string;
  format?: KeyFormat;
  age?: boolean;
  postQuantum?: boolean;
}

/** A key that is lost takes all that was encrypted to it along, so it is on the disk before the command ends. */
function saveKey(text: string, options: OutputOptions): Promise<void> {
  return withOutput(options, { inputs: [], isSecret: true, sync: true }, (write) => write(text));
}

/** Writes the lines of `age-keygen`, and as it does, shows the recipient unless the file itself is on the screen. */
async function saveIdentity(options: KeygenOptions): Promise<void> {
  const { generateIdentity, toRecipient } = await import('@x/age');
  const { postQuantum, output = STANDARD_STREAM } = options;
  const identity = generateIdentity({ postQuantum });
  const recipient = toRecipient(identity);
  const created = new Date().toISOString().replace(/\.\d+/, '');
  await saveKey(`# created: ${created}\n# public key: ${recipient}\n${identity}\n`, options);
  if (output !== STANDARD_STREAM || !isTerminal(1)) writeError(`Public key: ${recipient}\n`);
}

export async function keygen(options: KeygenOptions): Promise<void> {
  const { curve, format, age, postQuantum } = options;
  if (age ?? postQuantum) return saveIdentity(options);
  if (curve === undefined) {
    if (format) throw new Failure('--format is for a signing key; add --curve ed25519');
    return saveKey(`${hex.encode(generateKey())}\n`, options);
  }
  const { formatKey, generateSigningKey } = await import('../signatures/write-keys.js');
  return saveKey(formatKey(generateSigningKey(curve), format), options);
}
