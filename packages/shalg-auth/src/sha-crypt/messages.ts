import { concat, type Bytes } from '@x/types';

/** What a round hashes, with a gap for the digest of the round before. */
export interface RoundMessage {
  bytes: Bytes;
  gap: number;
}

/** Runs the rounds from `start` up to `end`, which turn `digest` into the next one in place. */
export type RoundLoop = (messages: RoundMessage[], digest: Uint8Array, start: number, end: number) => void;

export const MESSAGE_COUNT = 8;

/** Tells which of the messages a round hashes. */
export function messageIndex(round: number): number {
  return (round % 2) + (round % 3 ? 2 : 0) + (round % 7 ? 4 : 0);
}

/** Step 21: lays out each message once, so that no round allocates. */
export function layOutMessages(digestSize: number, password: Uint8Array, salt: Uint8Array): RoundMessage[] {
  const gap = new Uint8Array(digestSize);
  return [[], [salt], [password], [salt, password]].flatMap((middle) => {
    const even = concat(gap, ...middle, password);
    return [
      { bytes: even, gap: 0 },
      { bytes: concat(password, ...middle, gap), gap: even.length - digestSize },
    ];
  });
}
