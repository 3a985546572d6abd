import { byId, copyOnClick, offer, say, visible } from './dom.js';
import { formOf, lockOf, type Lock } from './formats.js';
import type { Order, Result } from './messages.js';

const ENCRYPTED_NAME = /(?<=.)\.(xc|xcrypto|age)(\.txt)?$/i;
const LOCKS = { passphrase: 'encrypted with a passphrase', key: 'encrypted with a key' };

function sizeInWords(size: number): string {
  const power = Math.min(Math.floor(Math.log10(size || 1) / 3), 4);
  if (power === 0) return size === 1 ? '1 byte' : `${size} bytes`;
  return `${Number((size / 1000 ** power).toPrecision(3))} ${' kMGT'[power]}B`;
}

function outputName(name: string, order: Order): string {
  if (order.action === 'encrypt') return name + ('recipients' in order ? '.age' : '.xcrypto');
  return ENCRYPTED_NAME.test(name) ? name.replace(ENCRYPTED_NAME, '') : `decrypted-${name}`;
}

/** One file in the list, with what has been made of it. */
export class FileRow {
  readonly file: File;
  readonly element = byId<HTMLTemplateElement>('file-row').content.children[0].cloneNode(true) as HTMLElement;
  /** What the file needs to open, if it looks encrypted. */
  lock: Lock | undefined;
  result: Result | undefined;

  constructor(file: File, onRemove: (row: FileRow) => void) {
    this.file = file;
    say(this.#part('name'), file.name);
    // A browser goes on seeing a file as empty, such as a download's placeholder, whatever is written to it later.
    if (file.size === 0) say(this.#part('about'), 'Empty. If it was still being saved, choose it again.', 'bad');
    else say(this.#part('about'), sizeInWords(file.size));
    this.#part('remove').setAttribute('aria-label', `Remove ${visible(file.name)}`);
    this.#part('remove').addEventListener('click', () => onRemove(this));
    copyOnClick(this.#part('copy'), this.#part('digest'));
  }

  /** Finds out whether the file is encrypted. One under a key file looks random, so only its name can tell. */
  async inspect(): Promise<void> {
    // A file that cannot be read is explained when its turn comes.
    const found = await formOf(this.file).then(lockOf, () => undefined);
    this.lock = found ?? (ENCRYPTED_NAME.test(this.file.name) ? 'key' : undefined);
    if (this.lock && this.file.size > 0)
      say(this.#part('about'), `${sizeInWords(this.file.size)}, ${LOCKS[this.lock]}`);
  }

  show(result: Result, order: Order): void {
    this.clear();
    this.result = result;
    if (result.kind === 'failure') say(this.#part('verdict'), result.message, 'bad');
    if (result.kind === 'digest') {
      say(this.#part('digest'), result.digest);
      this.#part('checksum').hidden = false;
    }
    if (result.kind === 'file') {
      const link = this.#part<HTMLAnchorElement>('save');
      link.download = visible(outputName(this.file.name, order));
      say(link, `Save ${link.download}`);
      offer(link, result.blob);
    }
  }

  /** Says whether the file's checksum is one of `expected`. */
  compare(expected: string[]): boolean | undefined {
    if (this.result?.kind !== 'digest') return undefined;
    const matches = expected.length > 0 ? expected.includes(this.result.digest) : undefined;
    if (matches === undefined) say(this.#part('verdict'), '');
    else if (matches) say(this.#part('verdict'), '✓ It matches.', 'good');
    else say(this.#part('verdict'), '✗ It does not match: the file is different, or the kind of checksum is.', 'bad');
    return matches;
  }

  clear(): void {
    this.result = undefined;
    say(this.#part('verdict'), '');
    this.#part('checksum').hidden = true;
    offer(this.#part('save'));
  }

  /** Brings the result onto the screen, and under the keyboard. */
  focus(): void {
    const kind = this.result?.kind;
    this.#part(kind === 'file' ? 'save' : kind === 'digest' ? 'copy' : 'verdict').focus({ preventScroll: true });
    this.element.scrollIntoView({ block: 'nearest' });
  }

  #part<T extends HTMLElement = HTMLElement>(name: string): T {
    return this.element.querySelector(`.${name}`) as T;
  }
}
