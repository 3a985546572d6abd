// The frame of a PGP clear-signed message (RFC 4880, section 7). The signature is not checked.

const HEADER = /^(Hash|Version|Comment|Charset|MessageID|NotDashEscaped): /;
const SIGNATURE_LINE = /^=?[A-Za-z0-9+/]+={0,2}$/;

/** Where each line of the frame leads. */
const BOUNDARIES = new Map<string, Place>([
  ['-----BEGIN PGP SIGNED MESSAGE-----', 'headers'],
  ['-----BEGIN PGP SIGNATURE-----', 'signature'],
  ['-----END PGP SIGNATURE-----', 'outside'],
]);

type Place = 'outside' | 'headers' | 'text' | 'signature';

export class ClearSignedFrame {
  /** Whether the list has had a signed message so far. */
  isSeen = false;
  #place: Place = 'outside';

  /** Whether a signature would cover the last line. */
  get isInText(): boolean {
    return this.#place === 'text';
  }

  /** Returns what `line` says, or nothing if it is part of the frame. */
  unwrap(line: string): string | undefined {
    const next = line.startsWith('-----') ? BOUNDARIES.get(line.trimEnd()) : undefined;
    if (next === 'headers') this.isSeen = true;
    if (!this.isSeen) return line;
    if (next) return void (this.#place = next);
    if (this.#place === 'signature' && (HEADER.test(line) || SIGNATURE_LINE.test(line.trimEnd()))) return undefined;
    if (this.#place === 'headers') {
      if (HEADER.test(line)) return undefined;
      this.#place = 'text';
    }
    return this.isInText && line.startsWith('- ') ? line.slice(2) : line;
  }
}
