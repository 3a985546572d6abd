import { hex } from '@x/encoding';
import { generateKey } from '@x/memcrypt';
import { Failure } from '../failure.js';
import { withOutput, type OutputOptions } from '../io/output.js';
import type { KeyFormat } from '../signatures/write-keys.js';

interface KeygenOptions extends OutputOptions {
  curve?: string;
  format?: KeyFormat;
}

async function generateKeyFile({ curve, format }: KeygenOptions): Promise<string> {
  if (curve === undefined) {
    if (format) throw new Failure('--format is for a signing key; add --curve ed25519');
    return `${hex.encode(generateKey())}\n`;
  }
  const { formatKey, generateSigningKey } = await import('../signatures/write-keys.js');
  return formatKey(generateSigningKey(curve), format);
}

export async function keygen(options: KeygenOptions): Promise<void> {
  const text = await generateKeyFile(options);
  await withOutput(options, { inputs: [], isSecret: true }, (write) => write(text));
}
