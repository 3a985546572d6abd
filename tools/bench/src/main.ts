// Usage: npm run bench -- [suite] [pattern of the rows to run], or npm run bench -- --record to update the manual.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { formatLine, formatTable, type MeasuredRow, type Row } from './report.js';

const ROOT = fileURLToPath(new URL('../../../', import.meta.url));
const SUITES = readdirSync(new URL('suites', import.meta.url)).map((file) => basename(file, '.ts'));

/** Each suite has a process of its own, so that none inherits another's heap or compiled code. */
async function runSuite(suite: string, pattern: string): Promise<Row[]> {
  const rows: Row[] = [];
  const child = fork(new URL('run-suite.ts', import.meta.url), [suite, pattern]);
  child.on('message', (row: Row) => {
    rows.push(row);
    console.log(formatLine(row));
  });
  const [status] = (await once(child, 'close')) as [number | null];
  if (status !== 0) stop(`the ${suite} suite failed`);
  return rows;
}

async function writeChart(rows: MeasuredRow[], path: string): Promise<void> {
  const { drawChart } = await import('./chart.js');
  mkdirSync(dirname(join(ROOT, path)), { recursive: true });
  writeFileSync(join(ROOT, path), drawChart(rows));
  console.log(`The chart is in ${path}`);
}

function recordTable(rows: MeasuredRow[]): void {
  const path = join(ROOT, 'docs/benchmarks.md');
  const betweenMarks = /(?<=<!-- results -->)[^]*(?=<!-- end of results -->)/;
  writeFileSync(
    path,
    readFileSync(path, 'utf8').replace(betweenMarks, () => `\n\n${formatTable(rows)}\n\n`),
  );
}

function stop(reason: string): never {
  console.error(`bench: ${reason}`);
  process.exit(1);
}

const { values, positionals } = parseArgs({ allowPositionals: true, options: { record: { type: 'boolean' } } });
const [onlySuite, pattern = ''] = positionals;
if (onlySuite && !SUITES.includes(onlySuite)) stop(`the suites are ${SUITES.join(', ')}`);
if (onlySuite && values.record) stop('--record runs every suite');

const rows: Row[] = [];
for (const suite of onlySuite ? [onlySuite] : SUITES) rows.push(...(await runSuite(suite, pattern)));
const measured = rows.filter((row) => 'ratio' in row);
if (values.record) {
  if (measured.length < rows.length) stop('--record needs every peer installed');
  recordTable(measured);
}
if (!onlySuite) await writeChart(measured, `${values.record ? 'docs' : 'artifacts'}/benchmarks.svg`);
