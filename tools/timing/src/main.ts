// A fixed-against-random test of timing, by the dudect method (Reparaz, Balasch and Verbauwhede, 2017).
// Usage: npm run timing -- [pattern of the experiments to run]
import { setEngines } from '@x/types';
import { experiments } from './experiments.js';
import { sample } from './sample.js';
import { largestT } from './statistics.js';

/** The usual bound of leakage assessment: chance alone passes it about once in 100,000 tests. */
const THRESHOLD = 4.5;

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
