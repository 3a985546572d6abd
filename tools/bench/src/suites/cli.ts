import { prepareRace, writeGibibyte, type CommandRace, type Shell } from '../command.js';
import { GiB, type Comparison } from '../comparison.js';

type Row = CommandRace & { work: string; target?: number };

function makeMessages(shell: Shell, folder: string): void {
  writeGibibyte(folder);
  shell('xcrypto keygen -o key && xcrypto encrypt --key-file key -o data.xc data0');
  shell(
    'age-keygen -o identity 2> /dev/null && age-keygen -y identity > recipient && xcrypto encrypt -i identity -o data.age data0',
  );
  shell('xcrypto decrypt --key-file key data.xc | cmp - data0 && age -d -i identity data.age | cmp - data0');
}

const AGE_ENCRYPT = 'age -r $(cat recipient) -o /dev/null data0';
const AGE_DECRYPT = 'age -d -i identity -o /dev/null data.age';

function row(work: string, target: number | undefined, ours: string, theirs: string): Row {
  return { work, target, ours, theirs, peer: 'age', setUp: makeMessages };
}

const ROWS: Row[] = [
  row('xcrypto encrypt -r, 1 GiB', 1.2, 'xcrypto encrypt -r $(cat recipient) -o /dev/null data0', AGE_ENCRYPT),
  row(
    'xcrypto encrypt -r, 1 GiB to a file',
    undefined,
    'xcrypto encrypt -r $(cat recipient) -o out data0 && rm out',
    'age -r $(cat recipient) -o out data0 && rm out',
  ),
  row('xcrypto decrypt -i, 1 GiB', 1.5, 'xcrypto decrypt -i identity -o /dev/null data.age', AGE_DECRYPT),
  row('xcrypto encrypt --key-file, 1 GiB', 1, 'xcrypto encrypt -k key -o /dev/null data0', AGE_ENCRYPT),
  row('xcrypto decrypt --key-file, 1 GiB', undefined, 'xcrypto decrypt -k key -o /dev/null data.xc', AGE_DECRYPT),
];

export const comparisons: Comparison[] = ROWS.map((row) => ({
  work: row.work,
  target: row.target,
  bytes: GiB,
  slow: true,
  prepare: () => prepareRace(row),
}));
