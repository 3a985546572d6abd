import { CryptoError } from '@x/types';
import { hasMethods } from './arguments.js';
import type { FilterSink } from './sink.js';

/** What a filter is to the chain that it stands in. */
export interface Link extends FilterSink {
  readonly attachment: FilterSink | undefined;
  attach(next: FilterSink): unknown;
  detach(replacement?: FilterSink): unknown;
  abort(reason?: unknown): unknown;
}

export function isLink(value: unknown): value is Link {
  return hasMethods<Link>(value, 'put', 'attach', 'detach');
}

/** Lists the links of the chain that begins at `head`. */
export function linksOf(head: FilterSink): Link[] {
  const links = [];
  for (let link: FilterSink | undefined = head; isLink(link); link = link.attachment) links.push(link);
  return links;
}

export function lastLink(head: Link): Link {
  return linksOf(head).pop() ?? head;
}

/** Refuses to put `next` behind `upstream` if it leads back there. */
export function checkNoLoop(upstream: readonly Link[], next: FilterSink): void {
  if (!linksOf(next).some((link) => upstream.includes(link))) return;
  throw new CryptoError('INVALID_ARGUMENT', 'a filter can stand only once in a chain; create another');
}
