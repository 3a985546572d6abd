// Whole runs of the built command, start-up included, on files that the page cache holds.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { appendFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { GiB, MiB, MissingPeer, type Comparison, type Contenders } from '../comparison.js';

const COMMAND = fileURLToPath(new URL('../../../../packages/cli/dist/xcrypto.js', import.meta.url));
const BLOCK_SIZE = 16 * MiB;

/** Runs a line of the shell in the row's folder, and returns its output. */
type Shell = (line: string) => string;

interface Row {
  work: string;
  target?: number;
  /** 1 GiB is spread over this many files, named `data0` and up. */
  files?: number;
  peer: string;
  ours: string;
  theirs: string;
  /** Makes what the two lines need, and checks that they do the same job. */
  setUp(shell: Shell, row: Row): void;
}

function prepare(row: Row): Contenders {
  const { peer, ours, theirs, files = 1 } = row;
  const [program] = peer.split(' ');
  if (spawnSync(program, ['--help']).error) throw new MissingPeer(`${program} is not installed`);
  const cwd = mkdtempSync(join(tmpdir(), 'x-crypto-bench-'));
  const cleanUp = (): void => rmSync(cwd, { recursive: true });
  const shell: Shell = (line) =>
    execFileSync('sh', ['-c', `xcrypto() { "$0" "$COMMAND" "$@"; }; ${line}`, process.execPath], {
      cwd,
      // With that variable set, Node parses certificates before it runs anything.
      env: { ...process.env, COMMAND, NODE_EXTRA_CA_CERTS: undefined },
      encoding: 'utf8',
    });
  try {
    for (let block = 0; block < GiB / BLOCK_SIZE; block++) {
      appendFileSync(join(cwd, `data${block % files}`), randomBytes(BLOCK_SIZE));
    }
    row.setUp(shell, row);
    // Or the system would write the files out in the middle of someone's turn.
    shell('sync');
  } catch (error) {
    cleanUp();
    throw error;
  }
  return { ours: () => shell(ours), peers: { [peer]: () => shell(theirs) }, cleanUp };
}

function makeMessages(shell: Shell): void {
  shell('xcrypto keygen -o key && xcrypto encrypt --key-file key -o data.xc data0');
  shell('age-keygen -o identity 2> /dev/null && age -e -i identity -o data.age data0');
  shell('xcrypto decrypt --key-file key data.xc | cmp - data0 && age -d -i identity data.age | cmp - data0');
}

function compareDigests(shell: Shell, { ours, theirs }: Row): void {
  const [our, their] = [ours, theirs].map((line) => shell(line).match(/[0-9a-f]{64}/g));
  assert(our);
  assert.deepEqual(our, their);
}

const ROWS: Row[] = [
  {
    work: 'xcrypto encrypt, 1 GiB to /dev/null',
    target: 0.6,
    peer: 'age',
    ours: 'xcrypto encrypt --key-file key -o /dev/null data0',
    theirs: 'age -e -i identity -o /dev/null data0',
    setUp: makeMessages,
  },
  {
    work: 'xcrypto encrypt, 1 GiB to a file',
    target: 0.6,
    peer: 'age',
    ours: 'xcrypto encrypt --key-file key -o out data0 && rm out',
    theirs: 'age -e -i identity -o out data0 && rm out',
    setUp: makeMessages,
  },
  {
    work: 'xcrypto decrypt, 1 GiB to /dev/null',
    peer: 'age',
    ours: 'xcrypto decrypt --key-file key -o /dev/null data.xc',
    theirs: 'age -d -i identity -o /dev/null data.age',
    setUp: makeMessages,
  },
  ...[1, 8].map((files) => ({
    work: `xcrypto hash, 1 GiB${files > 1 ? ` in ${files} files` : ''}`,
    target: files > 1 ? undefined : 0.9,
    files,
    peer: 'openssl dgst',
    ours: 'xcrypto hash data?',
    theirs: 'openssl dgst -sha256 data?',
    setUp: compareDigests,
  })),
];

export const comparisons: Comparison[] = ROWS.map((row) => ({
  work: row.work,
  target: row.target,
  bytes: GiB,
  slow: true,
  prepare: () => prepare(row),
}));
