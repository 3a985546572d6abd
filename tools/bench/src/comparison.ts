import type { Engine } from '@x/types';

/** One operation, which the harness repeats and times. A promise is awaited. */
export type Operation = () => unknown;

/** A contender that times itself, such as a C++ program: it runs `count` operations and returns the seconds taken. */
export interface SelfTimed {
  time(count: number): number | Promise<number>;
}

export type Contender = Operation | SelfTimed;

export interface Contenders {
  ours: Contender;
  /** The ratio is taken against the fastest of these. */
  peers: Record<string, Contender>;
  /** Removes what `prepare` set up. */
  cleanUp?(): void;
}

/** One row of the report. */
export interface Comparison {
  work: string;
  /** The least ratio of our throughput to the peer's that we aim for. */
  target?: number;
  /** The bytes in one operation; without it, speed is shown in operations. */
  bytes?: number;
  /** What is measured is a delay, and is shown in milliseconds. */
  isDelay?: boolean;
  /** The engines that `setEngines` allows; all by default. */
  engines?: Engine[];
  /** For operations of a second or so, which get fewer rounds and no warm-up to speak of. */
  slow?: boolean;
  /** Builds the inputs, and checks that the contenders agree on the result. */
  prepare(): Contenders | Promise<Contenders>;
}

/** Thrown by `prepare` when a peer is not installed. The report shows the message. */
export class MissingPeer extends Error {}

export const KiB = 1024;
export const MiB = 1024 * KiB;
export const GiB = 1024 * MiB;
