import { fstatSync, statSync } from 'node:fs';
import { pump, type PumpSource, type Stage } from '@x/filters';
import { fileSink, type FileSink } from '@x/filters/node';
import { about, codeOf, concerning, Failure } from '../failure.js';
import { Progress } from '../terminal/progress.js';
import { textStage } from '../terminal/text-stage.js';
import { BatchingSink } from './batching.js';
import { Input } from './input.js';
import { encodeLosslessly, inputLocation, STANDARD_STREAM } from './names.js';
import { stopCatchingSignals, withSignalCleanUp } from './signals.js';
import { isTerminal, windowsConsole } from './standard-streams.js';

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
  /** Puts the file and its name on disk before the command ends. */
  sync?: boolean;
  /** Set for binary output, which a terminal does not get: what to do instead. */
  insteadOfTerminal?: string;
}

/** Sends a source through stages into the output, which it completes. */
export type Write = (source: PumpSource, ...stages: Stage[]) => Promise<void>;

/** An output that is no terminal, and so takes bytes as they are. */
export interface DirectOutput {
  /** In place of `Write`: lends the descriptor to `action`, and then completes the output. */
  writeWith(action: (descriptor: number) => Promise<void>): Promise<void>;
}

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

/** The input has named its own errors, and those of the stages are left to the caller. */
function writeFailure(label: string, error: unknown): unknown {
  return error instanceof Error && error.name !== 'CryptoError' ? outputFailure(label, error) : error;
}

function createSink(location: Buffer | number, force: boolean, kind: OutputKind): FileSink {
  return fileSink(location, {
    overwrite: force,
    sync: kind.sync,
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
  produce: (write: Write, direct?: DirectOutput) => Promise<void>,
): Promise<void> {
  const isStandard = output === STANDARD_STREAM;
  const label = isStandard ? 'standard output' : output || "''";
  const isScreen = isStandard && isTerminal(1);
  if (isScreen && kind.insteadOfTerminal) {
    throw new Failure(`binary output is not written to a terminal; ${kind.insteadOfTerminal}`);
  }

  const sink = concerning(label, () => createSink(isStandard ? 1 : encodeLosslessly(output), force, kind));
  const write: Write = async (source, ...stages) => {
    const input = source instanceof Input ? source : undefined;
    const progress = new Progress(input?.size, !isScreen && !input?.isTerminal);
    try {
      const screen = isScreen ? windowsConsole(1) : undefined;
      const target = screen ? { put: (text: Uint8Array) => void screen.write(text) } : new BatchingSink(sink);
      await pump(source, isScreen ? [...stages, textStage()] : stages, target, { onProgress: progress.update });
    } catch (error) {
      throw writeFailure(label, error);
    } finally {
      progress.hide();
    }
  };
  async function writeWith(action: (descriptor: number) => Promise<void>): Promise<void> {
    const descriptor = sink.descriptor();
    // A write to a pipe may block for good, and no handler could run meanwhile. There is no file to remove either.
    if (!fstatSync(descriptor, { bigint: true }).isFile()) await stopCatchingSignals();
    await action(descriptor).catch((error: unknown) => {
      throw writeFailure(label, error);
    });
    await write(new Uint8Array(0));
  }
  const discard = (): void => sink.discardSync();
  await withSignalCleanUp(discard, async () => {
    await sink.open().catch((error: unknown) => {
      throw outputFailure(label, error);
    });
    await produce(write, isScreen ? undefined : { writeWith }).finally(discard);
  });
}
