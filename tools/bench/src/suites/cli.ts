import { prepareRace, writeGibibyte, type CommandRace, type Shell } from '../command.js';
import { GiB, type Comparison } from '../comparison.js';

type Row = CommandRace & { work: string; target?: number };

function makeMessages(shell: Shell, folder: string): void {
  writeGibibyte(folder);
  shell('xcrypto keygen -o key && xcrypto encrypt --key-file key -o data.xc data0');
  shell('age-keygen -o identity 2> /dev/null && age -e -i identity -o data.age data0');
  shell('xcrypto decrypt --key-file key data.xc | cmp - data0 && age -d -i identity data.age | cmp - data0');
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
];

export const comparisons: Comparison[] = ROWS.map((row) => ({
  work: row.work,
  target: row.target,
  bytes: GiB,
  slow: true,
  prepare: () => prepareRace(row),
}));
