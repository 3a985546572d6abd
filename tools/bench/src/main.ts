// Usage: npm run bench -- [suite] [pattern of the rows to run]
import { readdirSync } from 'node:fs';
import { setEngines } from '@x/types';
import { MissingPeer, type Comparison } from './comparison.js';
import { measure } from './measure.js';

function speed(seconds: number, bytes?: number): string {
  return bytes ? `${(bytes / seconds / 1e6).toFixed(1)} MB/s` : `${Math.round(1 / seconds)} op/s`;
}

async function run(comparison: Comparison): Promise<string> {
  const { target, bytes } = comparison;
  setEngines(comparison.engines);
  const contenders = await comparison.prepare();
  try {
    const { ratio, peer, ours, theirs } = await measure(contenders, comparison.slow);
    const verdict = target === undefined ? '' : ` target ${target}× ${ratio >= target ? 'met' : 'MISSED'}`;
    return `${ratio.toFixed(2)}× ${peer} (${speed(ours, bytes)} against ${speed(theirs, bytes)})${verdict}`;
  } finally {
    contenders.cleanUp?.();
  }
}

const [suiteName, pattern = ''] = process.argv.slice(2);
for (const file of suiteName ? [`${suiteName}.ts`] : readdirSync(new URL('suites', import.meta.url))) {
  const { comparisons } = (await import(`./suites/${file}`)) as { comparisons: Comparison[] };
  for (const comparison of comparisons.filter(({ work }) => new RegExp(pattern, 'i').test(work))) {
    const line = await run(comparison).catch((error: unknown) => {
      if (error instanceof MissingPeer) return error.message;
      throw error;
    });
    console.log(`${comparison.work.padEnd(48)} ${line}`);
  }
}
