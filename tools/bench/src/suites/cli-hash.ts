import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { COMMAND, ENVIRONMENT, prepareRace, writeGibibyte, type CommandRace } from '../command.js';
import { GiB, KiB, type Comparison } from '../comparison.js';

const FOLDERS = 100;
const FILES_PER_FOLDER = 1000;
const FILE_SIZE = 4 * KiB;

function largeFiles(
  work: string,
  target: number | undefined,
  files: number,
  race: Omit<CommandRace, 'setUp'>,
): Comparison {
  const setUp: CommandRace['setUp'] = (shell, folder) => {
    writeGibibyte(folder, files);
    const [ours, theirs] = [race.ours, race.theirs].map((line) => shell(line).match(/[0-9a-f]{64}/g));
    assert(ours);
    assert.deepEqual(ours, theirs);
  };
  return { work, target, bytes: GiB, slow: true, prepare: () => prepareRace({ ...race, setUp }) };
}

const TREE: CommandRace = {
  peer: 'find with sha256sum',
  ours: 'xcrypto hash -r tree > ours',
  theirs: 'find tree -type f -exec sha256sum {} + > theirs',
  setUp(shell, folder) {
    for (let i = 0; i < FOLDERS; i++) {
      const path = join(folder, 'tree', String(i));
      mkdirSync(path, { recursive: true });
      for (let j = 0; j < FILES_PER_FOLDER; j++) writeFileSync(join(path, String(j)), randomBytes(FILE_SIZE));
    }
    shell(`${TREE.ours} && ${TREE.theirs} && LC_ALL=C sort -k 2 theirs | cmp - ours`);
  },
};

const OPENSSL = { peer: 'openssl dgst', ours: 'xcrypto hash data?', theirs: 'openssl dgst -sha256 data?' };

export const comparisons: Comparison[] = [
  largeFiles('xcrypto hash, 1 GiB', 0.9, 1, OPENSSL),
  largeFiles('xcrypto hash, 1 GiB in 8 files', undefined, 8, OPENSSL),
  largeFiles('xcrypto hash -a blake3, 1 GiB', 0.6, 1, {
    peer: 'b3sum',
    ours: 'xcrypto hash -a blake3 data0',
    theirs: 'b3sum data0',
  }),
  {
    work: 'xcrypto hash -r, 100,000 files of 4 KiB',
    target: 1,
    bytes: FOLDERS * FILES_PER_FOLDER * FILE_SIZE,
    slow: true,
    prepare: () => prepareRace(TREE),
  },
  {
    work: 'xcrypto hash of a small file, whole run',
    target: 0.75,
    prepare() {
      const node = (...args: string[]): string =>
        execFileSync(process.execPath, args, { env: ENVIRONMENT, encoding: 'utf8' });
      const ours = (): string => node(COMMAND, 'hash', fileURLToPath(import.meta.url));
      assert.match(ours(), /^[0-9a-f]{64} /);
      return { ours, peers: { 'node -e 0': () => node('-e', '0') } };
    },
  },
];
