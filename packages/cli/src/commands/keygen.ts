import { hex } from '@x/encoding';
import { generateKey } from '@x/memcrypt';
import { withOutput, type OutputOptions } from '../io/output.js';

interface KeygenOptions extends OutputOptions {
  curve?: string;
}

export async function keygen(options: KeygenOptions): Promise<void> {
  const { curve } = options;
  const text =
    curve === undefined ? `${hex.encode(generateKey())}\n` : (await import('./signatures.js')).generateKeyFile(curve);
  await withOutput(options, { inputs: [], isSecret: true }, (write) => write(text));
}
