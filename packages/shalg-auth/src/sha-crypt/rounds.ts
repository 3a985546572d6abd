import { concat, wipe, type Hash } from '@x/types';

/** Runs rounds `start` up to `end` on a digest, in place. */
export interface RoundRunner {
  run(digest: Uint8Array, start: number, end: number): void;
  wipe(): void;
}

export function roundRunner(hash: Hash, password: Uint8Array, salt: Uint8Array): RoundRunner {
  return {
    run(digest, start, end) {
      for (let i = start; i < end; i++) {
        const middle = concat(i % 3 ? salt : new Uint8Array(0), i % 7 ? password : new Uint8Array(0));
        digest.set(hash(i % 2 ? concat(password, middle, digest) : concat(digest, middle, password)));
      }
    },
    wipe: () => wipe(password),
  };
}
