import { bcrypt, hashPassword, verifyPassword } from '@x/password';
import { shaCryptAsync, shaCryptSetting } from '@x/shalg-auth';
import { CryptoError } from '@x/types';
import { Failure, REJECTED } from '../failure.js';
import { STANDARD_STREAM } from '../io/names.js';
import { print } from '../io/print.js';
import { isTerminal } from '../io/standard-streams.js';
import { wholeNumber } from '../options.js';
import { askForPassphrase, readPassphraseFile } from '../secrets/passphrase.js';

/** The options that set each scheme's cost. The libraries call them the same. */
const COSTS = {
  5: ['rounds'],
  6: ['rounds'],
  argon2id: ['memory', 'iterations', 'parallelism'],
  bcrypt: ['cost'],
} as const;

type CostName = (typeof COSTS)[keyof typeof COSTS][number];

interface PasswdOptions extends Partial<Record<CostName, string>> {
  verify?: string;
  scheme: '5' | '6' | 'argon2id' | 'bcrypt';
  anyCost?: boolean;
}

type Work<Result> = (password: string, signal?: AbortSignal) => Promise<Result>;

const HUGE = Number.MAX_SAFE_INTEGER;
const NO_LIMITS = { maxMemory: HUGE, maxWork: HUGE, maxCost: HUGE, maxRounds: HUGE, maxIterations: HUGE };

/** The libraries name their own arguments and calls, which the command does not have. */
const REWORDINGS: [library: RegExp, command: string][] = [
  [/max\w+ raises it$/, '--any-cost lifts it'],
  [/(maxPasswordSize raises the limit|hashPassword takes any length)$/, 'a hash by --scheme argon2id takes any length'],
  [/: check it with argon2id.*|; bytes are taken as they are$/, ''],
  [/^(rounds|cost|memory|iterations|parallelism)\b/, '--$1'],
  [/^stored\b/, 'the value of --verify'],
  // Outside single quotes a shell takes `$6` for a variable, and passes on what is left.
  [/it is (none of these|empty)$/, 'give only the hash, and put it in single quotes'],
];

function reword(error: unknown): never {
  if (!(error instanceof CryptoError)) throw error;
  throw new Failure(REWORDINGS.reduce((text, [library, command]) => text.replace(library, command), error.message));
}

/** Runs `work` on the password. A first call, aborted before it starts, finds bad options before anyone has to type. */
async function withPassword<Result>(isNew: boolean, work: Work<Result>): Promise<Result> {
  const signal = AbortSignal.abort();
  await work('', signal).catch((error: unknown) => error === signal.reason || reword(error));
  const password = await (isTerminal(0) ? askForPassphrase('Password', isNew) : readPassphraseFile(STANDARD_STREAM));
  return work(password).catch(reword);
}

function readCost(options: PasswdOptions): Partial<Record<CostName, number>> {
  const own: readonly CostName[] = COSTS[options.scheme];
  const cost: Partial<Record<CostName, number>> = {};
  for (const name of Object.values(COSTS).flat()) {
    const text = options[name];
    if (text === undefined) continue;
    if (!own.includes(name)) {
      const flags = own.map((option) => `--${option}`).join(', ');
      throw new Failure(`--${name} does not go with --scheme ${options.scheme}, which takes ${flags}`);
    }
    cost[name] = wholeNumber(text, `--${name}`);
  }
  return cost;
}

export async function passwd(options: PasswdOptions): Promise<void> {
  const { verify, scheme, anyCost } = options;
  const limits = anyCost ? NO_LIMITS : {};
  if (verify !== undefined) {
    const check: Work<boolean> = (password, signal) => verifyPassword(password, verify, { ...limits, signal });
    if (await withPassword(false, check)) return print('Verified OK\n');
    throw new Failure('the password does not match the hash', REJECTED);
  }
  const cost = readCost(options);
  const hash: Work<string> = async (password, signal) => {
    const settings = { ...cost, ...limits, signal };
    if (scheme === 'argon2id') return hashPassword(password, settings);
    if (scheme === 'bcrypt') return bcrypt(password, settings);
    return shaCryptAsync(password, shaCryptSetting({ scheme, ...cost }), settings);
  };
  await print(`${await withPassword(true, hash)}\n`);
}
