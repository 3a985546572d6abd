// The textual header of an age file (c2sp.org/age, "Header").
import { base64 } from '@x/encoding';
import { hkdf, hmac } from '@x/shalg-hash';
import { sha256 } from '@x/sph-sha2';
import { CryptoError, equal, wipe, type Bytes } from '@x/types';
import { concatAll, decodeUtf8Lossy, utf8 } from '@x/types/engine';

/** The file key, wrapped for one recipient. */
export interface Stanza {
  /** The first is its type. */
  readonly args: readonly string[];
  readonly body: Bytes;
}

export interface Header {
  readonly stanzas: readonly Stanza[];
  /** The bytes that the MAC covers. */
  readonly authenticated: Uint8Array;
  readonly mac: Bytes;
  /** The salt of the payload's key, which follows the header. */
  readonly nonce: Uint8Array;
}

export const MAX_STANZAS = 1024;
export const NONCE_SIZE = 16;
const MAX_HEADER_SIZE = 0x20_0000;
const FORMAT = 'age-encryption.org/';
const VERSION_LINE = 'age-encryption.org/v1';
const COLUMNS = 64;
const MAC_SIZE = 32;
const LINE_FEED = 0x0a;

export function malformed(fault: string): CryptoError {
  return new CryptoError('INVALID_FORMAT', `the age header is malformed: ${fault}`);
}

export function encodeBase64(bytes: Uint8Array): string {
  return base64.encode(bytes, { padding: false });
}

/** Reads base64 in its one canonical form, without padding. */
export function decodeBase64(text: string, what: string): Bytes {
  if (/^[A-Za-z0-9+/]*$/.test(text) && text.length % 4 !== 1) {
    const last = text.slice(text.length - (text.length % 4));
    // The bits of the last digit that belong to no byte must be zero.
    if (/^(|.[AQgw]|..[AEIMQUYcgkosw048])$/.test(last)) return base64.decode(text);
  }
  throw malformed(`${what} is not canonical base64`);
}

function macOf(fileKey: Uint8Array, authenticated: Uint8Array): Bytes {
  const key = hkdf(sha256, fileKey, { info: 'header', length: 32 });
  const mac = hmac(sha256, key, authenticated);
  wipe(key);
  return mac;
}

function formatStanza({ args, body }: Stanza): string {
  const digits = encodeBase64(body);
  let text = `-> ${args.join(' ')}\n`;
  // The last line is short, even if that makes it empty.
  for (let start = 0; start <= digits.length; start += COLUMNS) text += `${digits.slice(start, start + COLUMNS)}\n`;
  return text;
}

/** Writes the header, and `nonce` after it. */
export function formatHeader(stanzas: readonly Stanza[], fileKey: Uint8Array, nonce: Uint8Array): Bytes {
  const authenticated = utf8(`${VERSION_LINE}\n${stanzas.map(formatStanza).join('')}---`);
  return concatAll([authenticated, utf8(` ${encodeBase64(macOf(fileKey, authenticated))}\n`), nonce]);
}

export function checkMac({ authenticated, mac }: Header, fileKey: Uint8Array): void {
  if (equal(macOf(fileKey, authenticated), mac)) return;
  throw new CryptoError('AUTHENTICATION_FAILED', 'the age header is not authentic: it has been altered');
}

/** Reads a header and its nonce from pieces, line by line. */
export class HeaderParser {
  #bytes = new Uint8Array(1024);
  #length = 0;
  #lineStart = 0;
  readonly #stanzas: Stanza[] = [];
  /** The stanza whose body is being read. */
  #open: { args: string[]; digits: string } | undefined;
  #end: { authenticatedLength: number; mac: Bytes } | undefined;

  /** Takes the next bytes. Once the header and the nonce are whole, returns the rest of them. */
  take(input: Uint8Array): Uint8Array | undefined {
    let offset = 0;
    while (!this.#end) {
      if (offset === input.length) return undefined;
      const lineEnd = input.indexOf(LINE_FEED, offset) + 1;
      // The version line is short, so the rest of a longer one need not be kept to refuse it.
      const limit = this.#lineStart === 0 ? offset + COLUMNS : Infinity;
      const end = Math.min(lineEnd || input.length, limit);
      this.#append(input.subarray(offset, end));
      offset = end;
      if (this.#lineStart === 0) this.#checkVersion();
      if (end === lineEnd) this.#readLine();
    }
    const missing = this.#lineStart + NONCE_SIZE - this.#length;
    this.#append(input.subarray(offset, offset + missing));
    return input.length - offset < missing ? undefined : input.subarray(offset + missing);
  }

  cutShort(): CryptoError {
    if (this.#length === 0) return new CryptoError('INVALID_FORMAT', 'the input is not an age file: it is empty');
    return malformed(this.#end ? 'the file ends before its nonce does' : 'the file ends before it does');
  }

  /** Valid once `take` has returned bytes. */
  get header(): Header {
    if (!this.#end) throw this.cutShort();
    return {
      stanzas: this.#stanzas,
      authenticated: this.#bytes.subarray(0, this.#end.authenticatedLength),
      mac: this.#end.mac,
      nonce: this.#bytes.subarray(this.#lineStart, this.#length),
    };
  }

  #append(piece: Uint8Array): void {
    const length = this.#length + piece.length;
    if (length > MAX_HEADER_SIZE && !this.#end) {
      throw new CryptoError('LIMIT_EXCEEDED', 'an age header must be at most 2 MiB; this one is longer');
    }
    if (length > this.#bytes.length) this.#bytes = concatAll([this.#bytes, new Uint8Array(length)]);
    this.#bytes.set(piece, this.#length);
    this.#length = length;
  }

  #checkVersion(): void {
    const seen = decodeUtf8Lossy(this.#bytes.subarray(0, this.#length));
    if (`${VERSION_LINE}\n`.startsWith(seen)) return;
    if (seen.startsWith(`${VERSION_LINE}\r`)) {
      throw malformed('its line ends were changed, as when a binary file is sent as text. Send it again, or as armor');
    }
    const fault = seen.startsWith(FORMAT) ? 'an age file of version v1' : `an age file, which starts with "${FORMAT}"`;
    throw new CryptoError('INVALID_FORMAT', `the input is not ${fault}`);
  }

  #readLine(): void {
    const start = this.#lineStart;
    const line = decodeUtf8Lossy(this.#bytes.subarray(start, this.#length - 1));
    this.#lineStart = this.#length;
    if (start === 0) return;
    if (this.#open) this.#readBodyLine(this.#open, line);
    else if (line.startsWith('-> ')) this.#openStanza(line.slice('-> '.length).split(' '));
    else if (line.startsWith('--- ')) this.#close(start + '---'.length, line.slice('--- '.length));
    else throw malformed('a line starts with neither "-> " nor "--- "');
  }

  #openStanza(args: string[]): void {
    if (!args.every((arg) => /^[!-~]+$/.test(arg))) throw malformed("a stanza's arguments are not visible ASCII");
    if (this.#stanzas.length === MAX_STANZAS) {
      throw new CryptoError(
        'LIMIT_EXCEEDED',
        `an age file must have at most ${MAX_STANZAS} recipients; this one has more`,
      );
    }
    this.#open = { args, digits: '' };
  }

  #readBodyLine(open: { args: string[]; digits: string }, line: string): void {
    if (line.length > COLUMNS) throw malformed(`a stanza's body has a line of over ${COLUMNS} characters`);
    open.digits += line;
    if (line.length === COLUMNS) return;
    this.#stanzas.push({ args: open.args, body: decodeBase64(open.digits, "a stanza's body") });
    this.#open = undefined;
  }

  #close(authenticatedLength: number, digits: string): void {
    const mac = decodeBase64(digits, 'the MAC');
    if (mac.length !== MAC_SIZE) throw malformed(`the MAC does not have ${MAC_SIZE} bytes`);
    if (this.#stanzas.length === 0) throw malformed('it has no recipient');
    this.#end = { authenticatedLength, mac };
  }
}
