// Usage: npm run bench -- [--node PROGRAM] [--record] [suite] [pattern of the rows to run]
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { formatResults, headlineRows, type Results } from './page.js';
import { formatLine, type MeasuredRow, type Row } from './report.js';

const ROOT = fileURLToPath(new URL('../../../', import.meta.url));
/** Each suite's last recorded run, so that one suite can be recorded again without the others. */
const RECORDS = join(ROOT, 'artifacts', 'bench');
const SUITES = readdirSync(new URL('suites', import.meta.url)).map((file) => basename(file, '.ts'));

function stop(reason: string): never {
  console.error(`bench: ${reason}`);
  process.exit(1);
}

/** Each suite has a process of its own, so that none inherits another's heap or compiled code. */
async function runSuite(suite: string, pattern: string, execPath: string | undefined): Promise<Row[]> {
  const rows: Row[] = [];
  const child = fork(new URL('run-suite.ts', import.meta.url), [suite, pattern], { execPath });
  child.on('message', (row: Row) => {
    rows.push(row);
    console.log(formatLine(row));
  });
  const [status] = (await once(child, 'close')) as [number | null];
  if (status !== 0) stop(`the ${suite} suite failed`);
  return rows;
}

const recordOf = (suite: string): string => join(RECORDS, `${suite}.json`);

function keep(suite: string, rows: Row[]): void {
  if (rows.some((row) => 'missing' in row)) stop('--record needs every peer installed');
  mkdirSync(RECORDS, { recursive: true });
  writeFileSync(recordOf(suite), JSON.stringify(rows));
}

async function rewritePage(): Promise<void> {
  const missing = SUITES.filter((suite) => !existsSync(recordOf(suite)));
  if (missing.length > 0)
    return console.log(`The page is rewritten once these are recorded too: ${missing.join(', ')}`);
  const results: Results = {};
  for (const suite of SUITES) results[suite] = JSON.parse(readFileSync(recordOf(suite), 'utf8')) as MeasuredRow[];
  const path = join(ROOT, 'docs/benchmarks.md');
  const betweenMarks = /(?<=<!-- results -->)[^]*(?=<!-- end of results -->)/;
  writeFileSync(
    path,
    readFileSync(path, 'utf8').replace(betweenMarks, () => `\n\n${formatResults(results)}\n\n`),
  );
  const { drawChart } = await import('./chart.js');
  writeFileSync(join(ROOT, 'docs/benchmarks.svg'), drawChart(headlineRows(results)));
}

const options = { record: { type: 'boolean' }, node: { type: 'string' } } as const;
const { values, positionals } = parseArgs({ allowPositionals: true, options });
const [onlySuite, pattern = ''] = positionals;
if (onlySuite && !SUITES.includes(onlySuite)) stop(`the suites are ${SUITES.join(', ')}`);
if (pattern && values.record) stop('--record runs whole suites');

for (const suite of onlySuite ? [onlySuite] : SUITES) {
  const rows = await runSuite(suite, pattern, values.node);
  if (values.record) keep(suite, rows);
}
if (values.record) await rewritePage();
