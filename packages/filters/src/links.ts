import { CryptoError } from '@x/types';
import { hasMethods } from './arguments.js';
import type { Filter } from './filter.js';
import type { FilterSink } from './sink.js';

export function isFilter(value: unknown): value is Filter {
  return hasMethods<Filter>(value, 'put', 'attach', 'detach');
}

/** Lists the filters of the chain that begins at `head`. */
export function linksOf(head: FilterSink): Filter[] {
  const links = [];
  for (let link: FilterSink | undefined = head; isFilter(link); link = link.attachment) links.push(link);
  return links;
}

export function lastFilter(head: Filter): Filter {
  return linksOf(head).at(-1) ?? head;
}

/** Refuses to put `next` behind `upstream` if it leads back there. */
export function checkNoLoop(upstream: readonly Filter[], next: FilterSink): void {
  if (!linksOf(next).some((link) => upstream.includes(link))) return;
  throw new CryptoError('INVALID_ARGUMENT', 'a filter can stand only once in a chain; create another');
}
