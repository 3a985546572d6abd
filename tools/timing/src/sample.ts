import { randomBytes } from '@x/types';
import type { Samples } from './statistics.js';

/** An operation whose time should not depend on its secret input. */
export interface Experiment {
  name: string;
  /** A control leaks on purpose: if it is not flagged, the run proves nothing. */
  control?: boolean;
  samples: number;
  /** The secret of the fixed class. The other class has random bytes of the same length. */
  fixed: Uint8Array;
  operation: (secret: Uint8Array) => unknown;
}

const BATCH = 1000;

/** Holds each result, so that the compiler cannot drop the work. */
export let lastResult: unknown;

function measureBatch({ fixed, operation }: Experiment, { times, classes }: Samples): void {
  // Both classes are laid out beforehand and pass through one buffer, so only their values differ.
  const inputs = randomBytes(times.length * fixed.length);
  classes.forEach((isRandom, i) => isRandom || inputs.set(fixed, i * fixed.length));
  const secret = new Uint8Array(fixed.length);
  for (let i = 0; i < times.length; i++) {
    secret.set(inputs.subarray(i * secret.length, (i + 1) * secret.length));
    const start = performance.now();
    lastResult = operation(secret);
    times[i] = performance.now() - start;
  }
}

/** Times the operation on the two classes in random order. A first tenth, while the compiler settles, is dropped. */
export function sample(experiment: Experiment): Samples {
  const warmUp = Math.ceil(experiment.samples / 10);
  const times = new Float64Array(warmUp + experiment.samples);
  const classes = randomBytes(times.length).map((byte) => byte & 1);
  for (let i = 0; i < times.length; i += BATCH) {
    measureBatch(experiment, { times: times.subarray(i, i + BATCH), classes: classes.subarray(i, i + BATCH) });
  }
  return { times: times.subarray(warmUp), classes: classes.subarray(warmUp) };
}
