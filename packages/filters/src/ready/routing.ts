import { CryptoError } from '@x/types';
import { checkOptions, readOptions, type OptionRules } from '@x/types/engine';
import { Filter } from '../filter.js';
import { checkSink, type FilterSink } from '../sink.js';

/** Options of `channelSwitch`. */
export interface ChannelSwitchOptions {
  /** Gets every named channel that has no route. Without it, such a channel is `INVALID_ARGUMENT`. */
  fallback?: FilterSink;
}

const SWITCH_OPTIONS: OptionRules = { takes: { fallback: 'default defaultRoute' } };

class Tee extends Filter {
  readonly #branches: FilterSink[];

  constructor(branches: FilterSink[]) {
    super();
    this.#branches = branches;
  }

  protected override get borrowsInput(): boolean {
    return true;
  }

  protected override process(chunk: Uint8Array): void {
    for (const branch of this.#branches) this.emitTo(branch, chunk);
    this.emit(chunk);
  }

  protected override branches(): FilterSink[] {
    return this.#branches;
  }
}

class ChannelSwitch extends Filter {
  readonly #routes: Map<string, FilterSink>;
  readonly #fallback: FilterSink | undefined;

  constructor(routes: Map<string, FilterSink>, fallback: FilterSink | undefined) {
    super();
    this.#routes = routes;
    this.#fallback = fallback;
  }

  protected override get borrowsInput(): boolean {
    return true;
  }

  protected override process(chunk: Uint8Array): void {
    this.emitTo(this.#routes.get('') ?? this.downstream, chunk);
  }

  protected override openChannel(name: string): FilterSink {
    const route = this.#routes.get(name) ?? this.#fallback;
    if (route) return route;
    const known = Array.from(new Set(['', ...this.#routes.keys()]), (key) => JSON.stringify(key)).join(', ');
    throw new CryptoError('INVALID_ARGUMENT', `name must be one of ${known}; received ${JSON.stringify(name)}`);
  }

  protected override *branches(): Iterable<FilterSink> {
    yield* this.#routes.values();
    if (this.#fallback) yield this.#fallback;
  }
}

/**
 * Passes data and signals on unchanged, and gives each of `branches` the same.
 *
 * @example
 * const digest = hashFilter(sha256);
 * await pump(source, [tee(digest), encryptor(key)], sink);
 * console.log(digest.get());
 */
export function tee(...branches: FilterSink[]): Filter {
  return new Tee(branches.map((branch) => checkSink(branch, 'each branch')));
}

/**
 * Sends each named channel to a sink of its own. The default channel goes to the attachment, unless `''` has a route.
 * A signal to the switch reaches every route once; a signal to one of its channels reaches only that route.
 *
 * @example
 * hashFilter(sha256, { putMessage: true, tagChannel: 'digest' }).attach(channelSwitch({ digest: digests }));
 */
export function channelSwitch(routes: Record<string, FilterSink>, options?: ChannelSwitchOptions): Filter {
  const entries = Object.entries(checkOptions(routes, 'routes')) as [string, FilterSink][];
  const { fallback } = readOptions(options, SWITCH_OPTIONS);
  return new ChannelSwitch(
    new Map(entries.map(([name, sink]) => [name, checkSink(sink, 'each route')])),
    fallback === undefined ? fallback : checkSink(fallback, 'fallback'),
  );
}
