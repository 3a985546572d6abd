import { sha256 } from '@x/sph-sha2';
import { describeEachEngine, nodeDigest, patternBytes } from '@x-tools/testkit';
import { expect, it } from 'vitest';

describeEachEngine('10,000 live hashers', (engine) => {
  it('give the right digests when updated in turn, in a few megabytes', () => {
    const bytes = patternBytes(10_400);
    const before = process.memoryUsage().arrayBuffers;
    const hashers = Array.from({ length: 10_000 }, () => sha256.create());
    for (const [start, end] of [
      [0, 50],
      [50, 150],
      [150, 400],
    ]) {
      hashers.forEach((hasher, i) => hasher.update(bytes.subarray(i + start, i + end)));
    }
    expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(4_000_000);
    const reference = nodeDigest(sha256);
    const isRight = (hasher, i) => hasher.provider === engine && hasher.verify(reference(bytes.subarray(i, i + 400)));
    expect(hashers.filter(isRight)).toHaveLength(10_000);
  });
});
