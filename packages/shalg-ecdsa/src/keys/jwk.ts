import { base64url } from '@x/encoding';
import { CryptoError, type Bytes } from '@x/types';
import { describeType } from '@x/types/engine';
import type { Curve, CurveName, PrivateKey, PublicKey } from '../interfaces.js';
import { encodePoint } from '../point-format.js';
import { privateKeyOf, toWidth } from './numbers.js';
import { printable, unsupportedCurve, unsupportedKey } from './refusals.js';

/** An elliptic-curve JSON Web Key (RFC 7518, section 6.2). Its numbers are in base64url. */
export type Jwk = {
  /** The type of key. */
  kty: 'EC';
  /** `P-256`, `P-384`, `P-521` or `secp256k1`. */
  crv: string;
  /** The public point's x. */
  x: string;
  /** The public point's y. */
  y: string;
  /** The private number, which only a private key has. */
  d?: string;
};

/** A JSON Web Key as WebCrypto and Node type it, with every member optional. Other members are ignored. */
export type JwkInput = Partial<Record<keyof Jwk, string>>;

/** The curves that have a registered name (RFC 7518 and RFC 8812). */
const JWK_NAMES: Partial<Record<CurveName, string>> = {
  secp256r1: 'P-256',
  secp384r1: 'P-384',
  secp521r1: 'P-521',
  secp256k1: 'secp256k1',
};

/** Far more than any number takes, with every leading zero that a writer might add. */
const MAX_NUMBER_LENGTH = 1024;

function checkKeyType({ kty, crv }: JwkInput): void {
  if (kty === 'EC') return;
  if (kty === 'RSA') throw unsupportedKey('an RSA key');
  if (kty === 'OKP') throw unsupportedKey(`an ${printable(crv)} key`);
  if (kty === 'oct') throw unsupportedKey('a symmetric key');
  throw new CryptoError('INVALID_FORMAT', 'a JWK must be a single key whose kty is "EC"');
}

function readNumber(jwk: JwkInput, member: 'x' | 'y' | 'd'): Bytes {
  const text = jwk[member];
  const requirement = `the JWK's ${member} must be a string in base64url`;
  if (typeof text !== 'string')
    throw new CryptoError('INVALID_FORMAT', `${requirement}; received ${describeType(text)}`);
  if (text.length > MAX_NUMBER_LENGTH) {
    throw new CryptoError('INVALID_KEY', `the JWK's ${member} must fit its curve; received ${text.length} characters`);
  }
  try {
    return base64url.decode(text);
  } catch (cause) {
    throw new CryptoError('INVALID_FORMAT', requirement, { cause });
  }
}

export function readJwk(jwk: JwkInput, curves: readonly Curve[]): PrivateKey | PublicKey {
  checkKeyType(jwk);
  const curve = curves.find(({ name }) => name in JWK_NAMES && JWK_NAMES[name] === jwk.crv);
  if (!curve) throw unsupportedCurve(printable(jwk.crv), curves);
  const coordinate = (member: 'x' | 'y'): Bytes =>
    toWidth(readNumber(jwk, member), curve.fieldSize, `the JWK's ${member}`);
  const point = encodePoint({ x: coordinate('x'), y: coordinate('y') }, false);
  return jwk.d === undefined ? curve.publicKey(point) : privateKeyOf(curve, readNumber(jwk, 'd'), point);
}

export function writeJwk(key: PrivateKey | PublicKey): Jwk {
  const { name, fieldSize } = key.curve;
  const crv = JWK_NAMES[name];
  if (!crv) throw new CryptoError('UNSUPPORTED', `JWK has no name for ${name}; export the key as 'pem' or 'der'`);
  const point = (key.type === 'private' ? key.publicKey : key).toBytes({ compressed: false });
  const [x, y] = [1, 1 + fieldSize].map((start) => base64url.encode(point.subarray(start, start + fieldSize)));
  if (key.type === 'public') return { kty: 'EC', crv, x, y };
  const number = key.toBytes();
  const d = base64url.encode(number);
  number.fill(0);
  return { kty: 'EC', crv, x, y, d };
}
