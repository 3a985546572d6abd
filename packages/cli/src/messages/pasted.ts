// Text as it comes out of mail, chat or a JSON string. Nothing here needs Node, so the page uses it too.
import { base64, type TextEncoding } from '@x/encoding';
import { pemDecoder } from '@x/encoding/pem';
import { CryptoError, type Bytes, type ByteTransform } from '@x/types';
import { GuardedTransform, utf8 } from '@x/types/engine';

/** The PEM label of an armored memcrypt message. */
export const ARMOR_LABEL = 'XCRYPTO MESSAGE';
export const AGE_ARMOR_LABEL = 'AGE ENCRYPTED FILE';

/** Either line of either armor, a binary age file, or the bytes of some other binary message. */
const OTHER_MESSAGE = new RegExp(
  `-----(BEGIN|END) (${ARMOR_LABEL}|${AGE_ARMOR_LABEL})|age-encryption\\.org/v1\\n->|[\\0-\\x06]`,
);
/** Longer than any match of it. */
const OVERLAP = 64;

abstract class TextTransform extends GuardedTransform {
  readonly #decoder: TextDecoder;

  constructor(encoding: TextEncoding) {
    super();
    this.#decoder = new TextDecoder(encoding);
  }

  protected abstract read(text: string): Bytes;

  protected abstract end(): Bytes;

  protected process(chunk: Uint8Array): Bytes {
    return this.read(this.#decoder.decode(chunk, { stream: true }));
  }

  /** What the decoder still holds is part of a character, which no message ends on. */
  protected finish(): Bytes {
    return this.end();
  }
}

/** Tells whether the text around a block of armor holds another message, or part of one. */
export function holdsOtherMessage(text: string): boolean {
  return OTHER_MESSAGE.test(text);
}

/** Takes one armored message out of its surroundings: a greeting, a signature, a code fence, quoting, or `\n` written out. */
export class PastedArmor extends TextTransform {
  readonly #beginLine: string;
  readonly #endLength: number;
  readonly #pem: ByteTransform;
  #part: 'before' | 'body' | 'end line' | 'after' = 'before';
  /** The end of the text so far, which means something only with what follows. */
  #held = '';

  constructor(label: string, encoding: TextEncoding) {
    super(encoding);
    this.#beginLine = `-----BEGIN ${label}-----`;
    this.#endLength = `-----END ${label}-----`.length;
    this.#pem = pemDecoder(label);
  }

  protected read(piece: string): Bytes {
    let text = this.#held + piece;
    let armor = '';
    if (this.#part === 'before') {
      const start = text.indexOf(this.#beginLine);
      // The caller has seen the BEGIN line near the start, so little is held.
      if (start < 0) return this.#hold(text, '');
      [armor, text, this.#part] = [this.#beginLine, text.slice(start + this.#beginLine.length), 'body'];
    }
    if (this.#part === 'body') {
      const hyphen = text.indexOf('-');
      // The last backslashes may start an escape that the next piece ends.
      const end = hyphen >= 0 ? hyphen : text.length - (/\\*$/.exec(text.slice(-4))?.[0].length ?? 0);
      const body = text.slice(0, end);
      armor +=
        body.includes('\\') || body.includes('>') ? body.replace(/\\{1,4}[rn]|>/g, ' ').replace(/\\\//g, '/') : body;
      text = text.slice(end);
      if (hyphen >= 0) this.#part = 'end line';
    }
    if (this.#part === 'end line' && text.length >= this.#endLength) {
      [armor, text, this.#part] = [armor + text.slice(0, this.#endLength), text.slice(this.#endLength), 'after'];
    }
    if (this.#part !== 'after') return this.#hold(text, armor);
    if (holdsOtherMessage(text)) {
      throw new CryptoError(
        'INVALID_FORMAT',
        'another message or binary data follows the armor; give each message a file of its own',
      );
    }
    return this.#hold(text.slice(-OVERLAP), armor);
  }

  protected end(): Bytes {
    return this.#pem.final();
  }

  #hold(rest: string, armor: string): Bytes {
    this.#held = rest;
    return this.#pem.update(utf8(armor));
  }
}

/** Reads bare base64. `spacesArePlus` undoes what a URL's query does to it. */
export class BareBase64 extends TextTransform {
  readonly #digits = base64.decoder();
  readonly #spacesArePlus: boolean;

  constructor(encoding: TextEncoding, spacesArePlus: boolean) {
    super(encoding);
    this.#spacesArePlus = spacesArePlus;
  }

  protected read(text: string): Bytes {
    return this.#digits.update(utf8(this.#spacesArePlus ? text.replaceAll(' ', '+') : text));
  }

  protected end(): Bytes {
    return this.#digits.final();
  }
}
