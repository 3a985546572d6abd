import { decodeText } from '@x/encoding';
import { DerTag, readDer } from '@x/encoding/der';
import { parsePem } from '@x/encoding/pem';
import { CryptoError, type BytesLike } from '@x/types';
import { asBytes, checkOptions, describeType, isBytesLike } from '@x/types/engine';
import { secp224k1, secp224r1, secp256k1, secp256r1, secp384r1, secp521r1 } from '../curves.js';
import type { Curve, PrivateKey, PublicKey } from '../interfaces.js';
import { readJwk, type JwkInput } from './jwk.js';
import { readKeyDer } from './read-der.js';
import { passwordProtected, unusableText } from './refusals.js';

const MAX_SIZE = 1_048_576;

/** Options of `importKey`. */
export interface ImportOptions {
  /** The only curves to accept. The default is the six of the main entry, so that a sender cannot pick a weak one. */
  curves?: readonly Curve[];
}

function acceptedCurves(options: ImportOptions | undefined): readonly Curve[] {
  const { curves = [secp224r1, secp224k1, secp256r1, secp256k1, secp384r1, secp521r1] } = checkOptions(options);
  const isCurve = (curve?: Partial<Curve>): boolean => typeof curve?.privateKey === 'function';
  if (Array.isArray(curves) && curves.length > 0 && Array.from(curves as Curve[]).every(isCurve))
    return curves as Curve[];
  throw new CryptoError('INVALID_ARGUMENT', 'curves must be an array of one or more curves, such as [secp256k1]');
}

function checkSize({ length }: { length: number }): void {
  if (length <= MAX_SIZE) return;
  throw new CryptoError('LIMIT_EXCEEDED', `a key file may have at most ${MAX_SIZE} bytes; received ${length}`);
}

function parseJson(text: string): JwkInput {
  try {
    return JSON.parse(text) as JwkInput;
  } catch {
    // The parser's own message quotes the text, which may hold the private key.
    throw new CryptoError('INVALID_FORMAT', 'a JWK must be valid JSON');
  }
}

function readText(text: string, curves: readonly Curve[]): PrivateKey | PublicKey {
  if (!/-----BEGIN (EC PRIVATE|PRIVATE|PUBLIC) KEY-----/.test(text)) {
    const trimmed = text.trim();
    if (trimmed.startsWith('{')) return readJwk(parseJson(trimmed), curves);
    throw unusableText(text);
  }
  const blocks = parsePem(text);
  try {
    // A private key that cannot be read is an error: the public key beside it must not stand in for it.
    const hasPrivateKey = blocks.some(({ label }) => label.endsWith('PRIVATE KEY'));
    const wanted = hasPrivateKey ? ['PRIVATE KEY', 'EC PRIVATE KEY'] : ['PUBLIC KEY'];
    const block = blocks.find(({ label }) => wanted.includes(label));
    if (!block) throw unusableText(text);
    if (block.headers['Proc-Type']?.includes('ENCRYPTED')) throw passwordProtected();
    return readKeyDer(block.bytes, curves);
  } finally {
    for (const { bytes } of blocks) bytes.fill(0);
  }
}

function isWholeDer(bytes: Uint8Array): boolean {
  try {
    return readDer(bytes, (der) => (der.skip(), true));
  } catch {
    return false;
  }
}

function readFileBytes(bytes: Uint8Array, curves: readonly Curve[]): PrivateKey | PublicKey {
  const startsLikeDer = bytes[0] === DerTag.SEQUENCE;
  if (startsLikeDer && isWholeDer(bytes)) return readKeyDer(bytes, curves);
  // That first byte is also the digit 0, with which a note before a PEM block may start.
  const text = decodeText(bytes, { replaceInvalid: true });
  return startsLikeDer && !text.includes('-----BEGIN ') ? readKeyDer(bytes, curves) : readText(text, curves);
}

/**
 * Reads a private or public key, in whichever form it comes: PKCS #8, SEC 1 or SPKI, as PEM or DER, or a JWK as an
 * object or as JSON. Text may also be given as the bytes of its file. The key is validated; explicit curve parameters
 * must equal those of an accepted curve. Check the result's `type` and `curve` before you use it.
 *
 * @example
 * const key = importKey(await readFile('key.pem'));
 * const publicKey = key.type === 'private' ? key.publicKey : key;
 */
export function importKey(source: string | BytesLike | JwkInput, options?: ImportOptions): PrivateKey | PublicKey {
  const curves = acceptedCurves(options);
  if (typeof source === 'string') {
    checkSize(source);
    return readText(source, curves);
  }
  if (isBytesLike(source)) {
    const bytes = asBytes(source, 'source');
    checkSize(bytes);
    return readFileBytes(bytes, curves);
  }
  if (describeType(source) === describeType({})) return readJwk(source, curves);
  throw new CryptoError('INVALID_ARGUMENT', `source must be PEM, DER or a JWK; received ${describeType(source)}`);
}
