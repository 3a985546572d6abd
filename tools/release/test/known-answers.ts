// What the tests of the runtimes share.
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '@x-tools/testkit';
import { expect } from 'vitest';
import { mapValues, printable } from '../known-answers/inputs.js';
import { questionsAndAnswers } from '../known-answers/questions.js';
import { run } from '../src/commands.js';
import { ROOT } from '../src/workspace.js';

const { plain, streams } = await questionsAndAnswers();
const rowsOf = (hasStreams) => (hasStreams ? { ...plain, ...streams } : plain);
const questionsOf = (hasStreams) => JSON.stringify(mapValues(rowsOf(hasStreams), ([question]) => question));
const scratch = temporaryFolder();

export const emptyFolder = () => mkdtempSync(join(scratch, 'runtime-'));

/** Returns a module in which `ask()` gives a promise of the report, and that goes on with `rest`. */
export function asking(rest, { hasStreams = true } = {}) {
  return `import { report } from './known-answers/report.js';
    const ask = () => report(${questionsOf(hasStreams)}).catch((error) => ({ failure: \`\${error} \${error.stack}\` }));
    ${rest}`;
}

/** Asks a runtime that can import the built packages as they are. */
export async function reportOf(program, args = []) {
  const file = join(emptyFolder(), 'questions.json');
  writeFileSync(file, questionsOf(true));
  const env = { DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };
  return JSON.parse(await run(program, [...args, 'known-answers/print.js', file], { env }));
}

/** Reads a column of the table in docs/engines.md. */
function promisedEngines(column) {
  const [table] = /^\| algorithm \|.*(\n\|.*)+/m.exec(readFileSync(join(ROOT, 'docs/engines.md'), 'utf8'));
  const [head, , ...rows] = table.split('\n').map((line) => line.split('|').map((cell) => cell.trim()));
  expect(head).toContain(column);
  return Object.fromEntries(rows.map((cells) => [cells[1], cells[head.indexOf(column)]]));
}

/** `column` names the runtime in the table. `noWasm` matches the reason that `strict` must give, where wasm is missing. */
export function expectKnownAnswers(report, { column, noWasm, hasStreams = true }) {
  expect(report.failure).toBeUndefined();
  const right = { ...report.published, ...printable(mapValues(rowsOf(hasStreams), ([, answer]) => answer)) };
  const settings = noWasm ? ['no setting'] : ['no setting', 'wasm', 'js'];
  expect(report.noWasm).toEqual(noWasm && expect.stringMatching(noWasm));
  for (const setting of settings) expect.soft(report.answers[setting], setting).toEqual(right);
  if (column) expect(report.engines, 'the table in docs/engines.md').toEqual(promisedEngines(column));
}
