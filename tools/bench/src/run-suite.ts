// The process that measures one suite, and sends each row to main.ts.
import { cpus } from 'node:os';
import { setEngines } from '@x/types';
import { MissingPeer, type Comparison } from './comparison.js';
import { measure } from './measure.js';
import type { Row } from './report.js';

const { node, openssl } = process.versions;
const machine = `Node ${node} (OpenSSL ${openssl}), ${process.platform}, ${cpus().length} cores of ${cpus()[0].model}`;

async function run(comparison: Comparison): Promise<Row> {
  const { work, target, bytes, isDelay } = comparison;
  setEngines(comparison.engines);
  try {
    const contenders = await comparison.prepare();
    const measurement = await measure(contenders, comparison.slow).finally(() => contenders.cleanUp?.());
    return { work, target, bytes, isDelay, ...measurement, machine };
  } catch (error) {
    if (error instanceof MissingPeer) return { work, missing: error.message };
    throw error;
  }
}

const [suite, pattern] = process.argv.slice(2);
const { comparisons } = (await import(`./suites/${suite}.ts`)) as { comparisons: Comparison[] };
for (const comparison of comparisons.filter(({ work }) => new RegExp(pattern, 'i').test(work))) {
  const row = await run(comparison);
  await new Promise((resolve) => process.send?.(row, resolve));
}
