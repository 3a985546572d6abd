// Refuses what a caller meant but a call would drop: an option under a wrong name, or an argument too many.
import { CryptoError } from '../errors.js';
import type { Hash } from '../interfaces.js';
import { checkOptions, isBytesLike } from './arguments.js';

/** What a call declares about its options. Lists of names are separated by spaces. */
export interface OptionRules {
  /** Each option, with the names that other libraries, or other calls of ours, have for it. */
  readonly takes?: Readonly<Record<string, string>>;
  /** Names that ask for something the call lacks, with advice on what to do instead. */
  readonly lacks?: Readonly<Record<string, string>>;
  /** For an option that changes stored data: how to open what was written while a wrong name for it was ignored. */
  readonly recovery?: Readonly<Record<string, string>>;
  /** Rules that hold too. Spreading them would keep bundlers from dropping unused rules. */
  readonly also?: readonly OptionRules[];
}

/**
 * What a call does when an option is left out, by the option's name, or for something it lacks by the first name in its
 * list. A wrong name passes if its value is this one, or satisfies this function, because the result is right.
 */
export type Assumed = Readonly<Record<string, unknown>>;

/** What a name stands for: an option, or with `advice` something that the call lacks. */
interface Meaning {
  readonly name: string;
  readonly advice?: string;
  readonly recovery?: string;
}

interface Vocabulary {
  readonly options: Map<string, Meaning>;
  /** By folded name. */
  readonly meanings: Map<string, Meaning>;
}

/** Between shorter names, such as `r` and `p`, one letter is no slip. */
const SHORTEST_SLIPPED_NAME = 3;

let vocabularies: WeakMap<OptionRules, Vocabulary> | undefined;

function fold(name: string): string {
  return name.toLowerCase().replace(/[_-]/g, '');
}

function learn(vocabulary: Vocabulary, { takes = {}, lacks = {}, recovery = {}, also = [] }: OptionRules): Vocabulary {
  const define = (names: string, meaning: Meaning): void => {
    for (const name of names.match(/\S+/g) ?? []) vocabulary.meanings.set(fold(name), meaning);
  };
  for (const rules of also) learn(vocabulary, rules);
  for (const [names, advice] of Object.entries(lacks)) define(names, { name: names.split(' ')[0], advice });
  for (const [name, foreignNames] of Object.entries(takes)) {
    const meaning = { name, recovery: recovery[name] };
    vocabulary.options.set(name, meaning);
    define(`${name} ${foreignNames}`, meaning);
  }
  return vocabulary;
}

function vocabularyOf(rules: OptionRules): Vocabulary {
  let vocabulary = (vocabularies ??= new WeakMap()).get(rules);
  if (!vocabulary) vocabularies.set(rules, (vocabulary = learn({ options: new Map(), meanings: new Map() }, rules)));
  return vocabulary;
}

/** Tells whether one letter was added, left out, changed, or swapped with the next. */
function isSlip(written: string, name: string): boolean {
  if (name.length < SHORTEST_SLIPPED_NAME || Math.abs(written.length - name.length) > 1) return false;
  let i = 0;
  while (i < name.length && written[i] === name[i]) i++;
  const agree = (inWritten: number, inName: number): boolean => written.slice(i + inWritten) === name.slice(i + inName);
  const swapped = written[i] === name[i + 1] && written[i + 1] === name[i];
  return agree(1, 0) || agree(0, 1) || agree(1, 1) || (swapped && agree(2, 2));
}

function meaningOf(written: string, { options, meanings }: Vocabulary): Meaning | undefined {
  const folded = fold(written);
  return meanings.get(folded) ?? Array.from(options.values()).find(({ name }) => isSlip(folded, name.toLowerCase()));
}

function isNothing(value: unknown): boolean {
  return value === undefined || value === null || value === '' || (isBytesLike(value) && value.byteLength === 0);
}

function checkName(written: string, meaning: Meaning, options: Record<string, unknown>, assumed: Assumed): void {
  const { name, advice, recovery } = meaning;
  const value = options[written];
  if (isNothing(value) || (advice ? value === false : options[name] !== undefined)) return;
  const usual = assumed[name];
  if (value === usual || (typeof usual === 'function' && (usual as Harmless)(value, written, options))) return;
  const remedy = advice ?? `write ${name} instead${recovery ? `. ${recovery}` : ''}`;
  throw new CryptoError('INVALID_ARGUMENT', `${written} is not an option of this call; ${remedy}`);
}

/** Tells whether ignoring `value`, given under the name `written` among `options`, leaves the result right. */
export type Harmless = (value: unknown, written: string, options: Readonly<Record<string, unknown>>) => boolean;

/**
 * Returns an options object, empty if it was left out, unless it holds something that the call would drop: a foreign
 * name for one of its options, a slip of case or of one letter, or a request for something it lacks.
 * Unrelated properties pass, and so does a wrong name beside the right one.
 *
 * @example
 * const RULES: OptionRules = { takes: { length: 'dkLen keylen' }, lacks: { 'pepper secret': 'use hmac first' } };
 * const { length = 32 } = readOptions(options, RULES, { length: 32 });
 */
export function readOptions<T extends object>(
  options: T | undefined,
  rules: OptionRules,
  assumed?: Assumed,
): Partial<T> {
  const checked = checkOptions(options);
  if (options === undefined) return checked;
  const vocabulary = vocabularyOf(rules);
  for (const written in checked) {
    const meaning = vocabulary.options.has(written) ? undefined : meaningOf(written, vocabulary);
    if (meaning) checkName(written, meaning, checked, assumed ?? {});
  }
  return checked;
}

/** Tells whether `encoding` says of `data` only what we take for granted. */
function isOurEncoding(encoding: unknown, data: unknown): boolean {
  if (typeof encoding !== 'string' || typeof data !== 'string') return false;
  return /^utf-?8$/i.test(encoding) || (/^(ascii|latin1|binary)$/i.test(encoding) && !/[\x80-\uffff]/.test(data));
}

/** Tells whether the arguments are a value, its key and its collection, as `map` and its kin pass them. */
function isIteration({ length, 0: value, 1: key, 2: collection }: ArrayLike<unknown>): boolean {
  if (length !== 3 || typeof collection !== 'object' || collection === null) return false;
  const found: unknown = collection instanceof Map ? collection.get(key) : Reflect.get(collection, key as string);
  return found === value || collection instanceof Set;
}

/**
 * Refuses an argument past the first `count` that holds bytes or text, or is an object with one of `optionNames`.
 * `list.map(call)` passes, and so does `'utf8'` after a string. On a hot path, test `arguments.length` first.
 *
 * @example
 * refuseSurplus(arguments, 1, 'associated data is the option aad', 'aad additionalData');
 */
export function refuseSurplus(given: ArrayLike<unknown>, count: number, advice: string, optionNames = ''): void {
  if (given.length <= count || isIteration(given)) return;
  for (let i = count; i < given.length; i++) {
    const value = given[i];
    if (isNothing(value) || isOurEncoding(value, given[i - 1])) continue;
    const holds = (name: string): boolean => !isNothing((value as Record<string, unknown>)[name]);
    const isOptions = typeof value === 'object' && !Array.isArray(value) && optionNames.split(' ').some(holds);
    if (typeof value === 'string' || isBytesLike(value) || isOptions) {
      throw new CryptoError('INVALID_ARGUMENT', `argument ${i + 1} is one too many, and would be ignored; ${advice}`);
    }
  }
}

/** Refuses a surplus argument that asks for another length than `usual`, as other libraries take one. */
export function refuseSurplusLength(given: unknown, usual: number, advice: string): void {
  if (typeof given !== 'number' || given === usual) return;
  throw new CryptoError('INVALID_ARGUMENT', `a length is one argument too many, and would be ignored; ${advice}`);
}

/** Checks the arguments of an `update`, or of another `call` that takes a piece. Node's takes an encoding after the data, and ignores it for bytes. */
export function refuseSurplusUpdate(given: ArrayLike<unknown>, call = 'update'): void {
  const { 0: data, 1: encoding } = given;
  const isEncoding =
    typeof encoding === 'string' && /^(utf-?8|hex|base64(url)?|ascii|latin1|binary|buffer)$/i.test(encoding);
  const advice = `${call} takes one piece, as bytes or UTF-8, and no encoding: convert with hex or base64 of @x/encoding`;
  refuseSurplus(given, isEncoding && typeof data !== 'string' ? 2 : 1, advice);
}

/** Tells whether `value` names `hash` as another library would: `'SHA256'`, `'sha-256'`, `{ name }`, or by itself. */
export function namesHash(value: unknown, hash: Hash): boolean {
  const { algorithm, name } = Object(value) as { algorithm?: unknown; name?: unknown };
  const text = typeof value === 'string' ? value : (algorithm ?? name);
  const plain = (hashName: string): string => fold(hashName).replace('/', '');
  return value === hash || (typeof text === 'string' && plain(text) === plain(String(hash.algorithm)));
}
