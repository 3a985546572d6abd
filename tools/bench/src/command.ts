// Whole runs of the built command, start-up included, on files that the page cache holds.
import { execFileSync, spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { appendFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { GiB, MiB, MissingPeer, type Contenders } from './comparison.js';

export const COMMAND =
  process.env.XCRYPTO_TEST_COMMAND ?? fileURLToPath(new URL('../../../packages/cli/dist/xcrypto.js', import.meta.url));
/** With `NODE_EXTRA_CA_CERTS` set, Node parses certificates before it runs anything. */
export const ENVIRONMENT = { ...process.env, COMMAND, NODE_EXTRA_CA_CERTS: undefined };
const BLOCK_SIZE = 16 * MiB;

/** Runs a line of the shell in the row's folder, and returns its output. */
export type Shell = (line: string) => string;

/** Two lines of the shell that do the same job. */
export interface CommandRace {
  /** Its first word is a program that must be installed. */
  peer: string;
  ours: string;
  theirs: string;
  /** Makes what the two lines need, and checks that they do the same job. */
  setUp(shell: Shell, folder: string): void;
}

/** Spreads 1 GiB over `files` files, named `data0` and up. */
export function writeGibibyte(folder: string, files = 1): void {
  for (let block = 0; block < GiB / BLOCK_SIZE; block++) {
    appendFileSync(join(folder, `data${block % files}`), randomBytes(BLOCK_SIZE));
  }
}

export function prepareRace(race: CommandRace): Contenders {
  const { peer, ours, theirs } = race;
  const [program] = peer.split(' ');
  if (spawnSync(program, ['--help']).error) throw new MissingPeer(`${program} is not installed`);
  const cwd = mkdtempSync(join(tmpdir(), 'x-crypto-bench-'));
  const cleanUp = (): void => rmSync(cwd, { recursive: true });
  const shell: Shell = (line) =>
    execFileSync('sh', ['-c', `xcrypto() { "$0" "$COMMAND" "$@"; }; ${line}`, process.execPath], {
      cwd,
      env: ENVIRONMENT,
      encoding: 'utf8',
    });
  try {
    race.setUp(shell, cwd);
    // Or the system would write the files out in the middle of someone's turn.
    shell('sync');
  } catch (error) {
    cleanUp();
    throw error;
  }
  return { ours: () => shell(ours), peers: { [peer]: () => shell(theirs) }, cleanUp };
}
