/** Timings, each with the class of the input that gave it: 0 for fixed, 1 for random. */
export interface Samples {
  times: Float64Array;
  classes: Uint8Array;
}

/** Welch's t between the two classes, over the timings up to `ceiling`. */
export function welchT({ times, classes }: Samples, ceiling = Infinity): number {
  const [fixed, random] = [0, 1].map((wanted) => {
    const kept = times.filter((time, i) => classes[i] === wanted && time <= ceiling);
    const mean = kept.reduce((sum, time) => sum + time, 0) / kept.length;
    const variance = kept.reduce((sum, time) => sum + (time - mean) ** 2, 0) / (kept.length - 1);
    return { mean, squaredError: variance / kept.length };
  });
  return (fixed.mean - random.mean) / Math.sqrt(fixed.squaredError + random.squaredError);
}

/** Interrupts and garbage collection only ever add time, so a leak shows best with the slow tail cut off. */
const KEPT_SHARES = [0.5, 0.75, 0.9, 0.99, 1];

/** The largest |t| over several cuts of the slow tail. */
export function largestT(samples: Samples): number {
  const sorted = samples.times.toSorted();
  const statistics = KEPT_SHARES.map((share) =>
    Math.abs(welchT(samples, sorted[Math.ceil(share * sorted.length) - 1])),
  );
  // A cut that leaves a class empty has no t; the wider cuts then show the difference.
  return Math.max(...statistics.filter((t) => !Number.isNaN(t)));
}
