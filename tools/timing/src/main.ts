// A fixed-against-random test of timing, by the dudect method (Reparaz, Balasch and Verbauwhede, 2017).
// Usage: npm run timing -- [pattern of the experiments to run]
import { readdirSync } from 'node:fs';
import { setEngines } from '@x/types';
import { sample, type Experiment } from './sample.js';
import { largestT } from './statistics.js';

/** The usual bound of leakage assessment: chance alone passes it about once in 100,000 tests. */
const THRESHOLD = 4.5;

async function experiments(): Promise<Experiment[]> {
  const all = [];
  for (const file of readdirSync(new URL('experiments', import.meta.url))) {
    const group = (await import(`./experiments/${file}`)) as { experiments(): Experiment[] | Promise<Experiment[]> };
    all.push(...(await group.experiments()));
  }
  return all;
}

setEngines(['wasm']);
const pattern = new RegExp(process.argv[2] ?? '', 'i');
for (const experiment of (await experiments()).filter(({ name, control }) => control || pattern.test(name))) {
  const t = largestT(sample(experiment));
  const flagged = t > THRESHOLD;
  const verdicts = experiment.control ? ['NOT FLAGGED', 'flagged, as it must be'] : ['no leak seen', 'LEAK'];
  const count = experiment.samples.toLocaleString('en').padStart(9);
  console.log(
    `${experiment.name.padEnd(48)} ${count} samples  |t| = ${t.toFixed(1).padStart(6)}  ${verdicts[+flagged]}`,
  );
  if (flagged !== Boolean(experiment.control)) process.exitCode = 1;
}
