import { statSync } from 'node:fs';
import { isatty } from 'node:tty';
import { pump, type PumpSource, type Stage } from '@x/filters';
import { fileSink, type FileSink } from '@x/filters/node';
import { about, codeOf, concerning, Failure } from '../failure.js';
import { Progress } from '../terminal/progress.js';
import { textStage } from '../terminal/text-stage.js';
import { BatchingSink } from './batching.js';
import { Input } from './input.js';
import { encodeLosslessly, inputLocation, STANDARD_STREAM } from './names.js';
import { withSignalCleanUp } from './signals.js';

/** `-o` and `--force`. */
export interface OutputOptions {
  output?: string;
  force?: boolean;
}

/** What a subcommand is about to write. */
export interface OutputKind {
  /** Files that the output must not replace. */
  inputs: (string | undefined)[];
  /** A secret is for its owner alone, whatever the umask. */
  isSecret?: boolean;
  /** Set for binary output, which a terminal does not get: what to do instead. */
  insteadOfTerminal?: string;
}

/** Sends a source through stages into the output, which it completes. */
export type Write = (source: PumpSource, ...stages: Stage[]) => Promise<void>;

const PRIVATE_MODE = 0o600;

/** What a shell's `>` would leave: the permissions of the old file, or else those that the umask allows. */
function ordinaryMode(location: Buffer | number): number {
  const old = typeof location === 'number' ? undefined : statSync(location, { bigint: true, throwIfNoEntry: false });
  return old ? Number(old.mode) & 0o777 : 0o666 & ~process.umask();
}

function outputFailure(label: string, error: unknown): unknown {
  if (codeOf(error) === 'EEXIST') return new Failure(`${label}: already exists; add --force to replace it`);
  return about(label, error);
}

function createSink(location: Buffer | number, force: boolean, kind: OutputKind): FileSink {
  return fileSink(location, {
    overwrite: force,
    mode: kind.isSecret ? PRIVATE_MODE : ordinaryMode(location),
    inputs: kind.inputs.filter((name) => name !== undefined).map(inputLocation),
  });
}

/**
 * Opens the output, so that it is refused before any prompt or long work, and lends it to `produce`. A file gets its
 * name only when `write` succeeds: an error or a signal leaves the old one whole, and nothing beside it.
 */
export async function withOutput(
  { output = STANDARD_STREAM, force = false }: OutputOptions,
  kind: OutputKind,
  produce: (write: Write) => Promise<void>,
): Promise<void> {
  const isStandard = output === STANDARD_STREAM;
  const label = isStandard ? 'standard output' : output || "''";
  const isTerminal = isStandard && isatty(1);
  if (isTerminal && kind.insteadOfTerminal) {
    throw new Failure(`binary output is not written to a terminal; ${kind.insteadOfTerminal}`);
  }

  const sink = concerning(label, () => createSink(isStandard ? 1 : encodeLosslessly(output), force, kind));
  const write: Write = async (source, ...stages) => {
    const input = source instanceof Input ? source : undefined;
    const progress = new Progress(input?.size, !isTerminal && !input?.isTerminal);
    try {
      await pump(source, isTerminal ? [...stages, textStage()] : stages, new BatchingSink(sink), {
        onProgress: progress.update,
      });
    } catch (error) {
      // The input has named its own errors, and those of the stages are left to the caller.
      throw error instanceof Error && error.name !== 'CryptoError' ? outputFailure(label, error) : error;
    } finally {
      progress.hide();
    }
  };
  const discard = (): void => sink.discardSync();
  await withSignalCleanUp(discard, async () => {
    await sink.open().catch((error: unknown) => {
      throw outputFailure(label, error);
    });
    await produce(write).finally(discard);
  });
}
