import type { BlockHash } from '@x/sph-sha2';
import { concat, wipe, type Bytes } from '@x/types';

/** What a round hashes depends on its number modulo 2, 3 and 7. */
const CYCLE = 42;

/** The message of a round, with a gap for the digest of the round before. */
interface Layout {
  message: Bytes;
  gap: number;
}

/** Step 21. Each message is laid out once, and each digest goes straight into the next one: no round allocates. */
export class Rounds {
  readonly #hash: BlockHash;
  readonly #distinct: Layout[];
  readonly #cycle: Layout[];
  #done = 0;

  constructor(hash: BlockHash, firstDigest: Uint8Array, password: Uint8Array, salt: Uint8Array) {
    this.#hash = hash;
    this.#distinct = [[], [salt], [password], [salt, password]].flatMap((middle) => {
      const even = concat(firstDigest, ...middle, password);
      const odd = concat(password, ...middle, firstDigest);
      return [
        { message: even, gap: 0 },
        { message: odd, gap: odd.length - firstDigest.length },
      ];
    });
    this.#cycle = Array.from({ length: CYCLE }, (_, i) => this.#distinct[(i % 2) + (i % 3 ? 2 : 0) + (i % 7 ? 4 : 0)]);
  }

  /** Goes on until `count` rounds are done in all. */
  runTo(count: number): void {
    const hash = this.#hash;
    const cycle = this.#cycle;
    for (let round = this.#done; round < count; round++) {
      const next = cycle[(round + 1) % CYCLE];
      hash.digestInto(cycle[round % CYCLE].message, next.message, next.gap);
    }
    this.#done = count;
  }

  /** Views the latest digest. */
  get digest(): Uint8Array {
    const { message, gap } = this.#cycle[this.#done % CYCLE];
    return message.subarray(gap, gap + this.#hash.digestSize);
  }

  wipe(): void {
    for (const { message } of this.#distinct) wipe(message);
  }
}
