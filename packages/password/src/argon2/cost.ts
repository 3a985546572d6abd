// The cost of Argon2, and the limits on it, as every call takes them.
import { checkInteger, type OptionRules } from '@x/types/engine';
import { refusePast } from '../work/inputs.js';

/** The cost of Argon2. The defaults are the second choice of RFC 9106, section 4. */
export interface Argon2Cost {
  /** In KiB, and at least 8 for each lane. The default, 65,536, is 64 MiB. */
  memory?: number;
  /** The passes over the memory; 3 by default. */
  iterations?: number;
  /** The lanes; 4 by default. They change the hash, and run side by side only on the `native` engine. */
  parallelism?: number;
}

/** A cost of Argon2 past these is `LIMIT_EXCEEDED`. `Infinity` lifts a limit. */
export interface Argon2Limits {
  /** In bytes, like every `maxMemory`. The default is 2 GiB. */
  maxMemory?: number;
  /** The memory times the passes, in bytes. The default is 16 GiB. */
  maxWork?: number;
}

export const DEFAULT_COST: Required<Argon2Cost> = { memory: 65_536, iterations: 3, parallelism: 4 };

// The ranges of section 3.1, and the shortest salt that the reference implementation takes.
export const MAX_WORD = 0xffffffff;
export const MAX_LANES = 0xffffff;
export const MIN_BLOCKS_PER_LANE = 8;
export const MIN_TAG_SIZE = 4;
export const MIN_SALT_SIZE = 8;

export const COST_OPTIONS: OptionRules = {
  takes: {
    memory: 'm memoryCost memorySize memCost mCost mem',
    iterations: 't timeCost time tCost passes opslimit',
    parallelism: 'p lanes threads parallelization',
  },
  lacks: {
    memlimit: 'write memory instead, which counts KiB and not bytes',
    'cost rounds saltRounds workFactor N logN r': 'the cost of Argon2 is memory (in KiB), iterations and parallelism',
  },
};

export const LIMIT_OPTIONS: OptionRules = { takes: { maxMemory: 'maxmem', maxWork: '' } };

export function checkCost(cost: Argon2Cost): Required<Argon2Cost> {
  const { memory = DEFAULT_COST.memory, iterations = DEFAULT_COST.iterations } = cost;
  const { parallelism = DEFAULT_COST.parallelism } = cost;
  checkInteger(parallelism, 'parallelism', 1, MAX_LANES);
  checkInteger(memory, `memory (in KiB, with parallelism ${parallelism})`, MIN_BLOCKS_PER_LANE * parallelism, MAX_WORD);
  return { memory, iterations: checkInteger(iterations, 'iterations', 1, MAX_WORD), parallelism };
}

export function applyLimits({ memory, iterations }: Required<Argon2Cost>, limits: Argon2Limits): void {
  const { maxMemory = 2 ** 31, maxWork = 2 ** 34 } = limits;
  const bytes = 1024 * memory;
  refusePast(bytes, maxMemory, 'maxMemory', `Argon2 with a memory of ${memory} KiB needs ${bytes} bytes`);
  const work = bytes * iterations;
  refusePast(work, maxWork, 'maxWork', `Argon2 with ${iterations} passes over ${memory} KiB fills ${work} bytes`);
}
