// Seals or opens the chunks of either format: a large file block by block on several threads, and anything else as a stream.
import { closeSync } from 'node:fs';
import { CryptoError } from '@x/types';
import { ChunkDecryptor, ChunkEncryptor, Turn, type ChunkCipher, type NewMessage } from '@x/types/engine';
import { about } from '../failure.js';
import type { Input } from '../io/input.js';
import type { DirectOutput, Write } from '../io/output.js';
import { writeFully } from '../io/standard-streams.js';
import { startThreads } from '../io/threads.js';
import { Progress } from '../terminal/progress.js';
import { BLOCK_SIZE, convertBlocks, FAILED, FINISHED, TURN, type ChunkFault, type ChunkJob } from './blocks.js';

/** A shorter file gains nothing from blocks. */
const BLOCKS_FROM = 4 * BLOCK_SIZE;
/** A thread takes about as long to start as this much takes to seal. */
const BYTES_PER_THREAD = 32 * BLOCK_SIZE;
/** Each holds some 20 MiB, so more would take the command past 128 MiB. */
const MOST_THREADS = 2;

async function runJob(job: ChunkJob, size: number): Promise<ChunkFault | undefined> {
  const { counters } = job;
  const stop = (): void => {
    Atomics.store(counters, TURN, FAILED);
    Atomics.notify(counters, TURN);
  };
  let report: (fault: ChunkFault) => void = () => {};
  const faultElsewhere = new Promise<ChunkFault>((resolve) => (report = resolve));
  const count = Math.min(MOST_THREADS, Math.floor(size / BYTES_PER_THREAD));
  const threads =
    count > 0
      ? startThreads('chunk-worker', {
          count,
          data: job,
          onMessage: report,
          onFailure({ message }) {
            if (Atomics.load(counters, TURN) !== FINISHED) stop();
            report({ side: 'input', message });
          },
        })
      : undefined;
  const progress = new Progress(size);
  try {
    const turn = new Turn();
    for (const blocks = convertBlocks(job); ;) {
      const step = blocks.next();
      if (step.done)
        return step.value ?? (Atomics.load(counters, TURN) === FINISHED ? undefined : await faultElsewhere);
      if (!turn.isOver()) continue;
      progress.update(BLOCK_SIZE * Math.max(0, Atomics.load(counters, TURN)));
      await turn.pause();
    }
  } finally {
    progress.hide();
    stop();
    await threads?.stop();
  }
}

/** Returns `false`, having done nothing, unless both ends are fit for blocks. */
async function writeBlocks(
  direction: ChunkJob['direction'],
  { header, cipher }: NewMessage,
  input: Input,
  start: number,
  output: DirectOutput | undefined,
): Promise<boolean> {
  const size = input.size ?? 0;
  const descriptor = output && size >= BLOCKS_FROM && cipher.provider === 'native' ? input.openAgain() : undefined;
  if (!output || descriptor === undefined) return false;
  try {
    await output.writeWith(async (target) => {
      writeFully(target, header);
      const counters = new Int32Array(new SharedArrayBuffer(8));
      const fault = await runJob(
        { direction, keys: cipher.keys(), input: descriptor, start, output: target, counters },
        size,
      );
      if (!fault) return;
      if (fault.code === 'AUTHENTICATION_FAILED') throw new CryptoError(fault.code, fault.message);
      const error = Object.assign(new Error(), fault);
      throw fault.side === 'input' ? about(input.label, error) : error;
    });
  } finally {
    closeSync(descriptor);
    await input.close();
  }
  return true;
}

/** Writes the header and then all of `input`, sealed. */
export async function writeSealed(
  message: NewMessage,
  input: Input,
  write: Write,
  output?: DirectOutput,
): Promise<void> {
  if (!(await writeBlocks('encrypt', message, input, 0, output))) await write(input, new ChunkEncryptor(message));
}

/** Writes the plaintext of the rest of `input`, which begins at its byte `start`. */
export async function writeOpened(
  cipher: ChunkCipher,
  input: Input,
  start: number,
  write: Write,
  output?: DirectOutput,
): Promise<void> {
  const message = { header: new Uint8Array(0), cipher };
  if (!(await writeBlocks('decrypt', message, input, start, output))) await write(input, new ChunkDecryptor(cipher));
}
