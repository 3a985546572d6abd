import { CryptoError } from '@x/types';
import { checkString, readOptions, type OptionRules } from '@x/types/engine';
import { checkCurves, type Curves } from './curves.js';
import { withEnvelope, type Envelope, type KeySource } from './envelope.js';
import type { KeyFileCurve, KeyOn } from './interfaces.js';
import { chooseJwk, readJwk } from './jwk.js';
import { readCertificateKey, readKeyDer } from './read-der.js';
import { passwordProtected, unsupportedKey } from './refusals.js';
import { readOpenSshFile } from './ssh-private.js';
import { readSshBlob } from './ssh-public.js';

/** The rules of the option `curves`, for `readOptions`. */
export const CURVES_OPTION: OptionRules = { takes: { curves: 'curve crv namedCurve allowedCurves' } };
const ANY_KEY_OPTIONS: OptionRules = { also: [CURVES_OPTION], takes: { kid: 'keyId' } };
/** A `passphrase` needs no rule: without one the key is either read, or refused with the advice to unlock it. */
const TYPE_OPTION: OptionRules = { lacks: { type: 'check the type of the key that it returns, which is another' } };

function readPlain(envelope: Envelope, curves: Curves): KeyOn {
  switch (envelope.form) {
    case 'jwk':
      return readJwk(envelope.jwk, curves);
    case 'der':
      return readKeyDer(envelope.bytes, curves);
    case 'certificate':
      throw unsupportedKey('a certificate or a request for one. importKey of @x/keys reads its key');
    case 'openssh':
    case 'ssh-public':
      throw unsupportedKey('an OpenSSH key. importKey of @x/keys reads it');
    default:
      throw passwordProtected(envelope.form === 'encrypted-pem' ? 'PEM' : 'PKCS #8');
  }
}

function readAny(envelope: Envelope, curves: Curves, kid: string | undefined): KeyOn {
  if (kid !== undefined && envelope.hasRivals) {
    throw new CryptoError(
      'INVALID_ARGUMENT',
      'kid picks from a JWK set, and not from PEM blocks; give the one that you mean',
    );
  }
  switch (envelope.form) {
    case 'jwk':
      return readJwk(chooseJwk(envelope.jwk, curves, kid), curves);
    case 'certificate':
      return readCertificateKey(envelope.bytes, curves);
    case 'openssh':
      return readOpenSshFile(envelope.bytes, curves);
    case 'ssh-public':
      return readSshBlob(envelope.bytes, curves);
    default:
      return readPlain(envelope, curves);
  }
}

/** Refuses an option `type` that asks for the other type of key than was found. */
function checkType(key: KeyOn, options: object | undefined): void {
  const otherType = key.type === 'private' ? 'public' : 'private';
  readOptions(options, TYPE_OPTION, { type: (type: unknown) => type !== otherType });
}

/** The `importKey` of `@x/shalg-ecdsa/keys`: PKCS #8, SEC 1, SPKI and JWK. `settings` are its options. */
export function importPlainKey<Curve extends KeyFileCurve>(
  source: KeySource,
  settings: { curves?: readonly Curve[] } | undefined,
  defaultCurves: readonly Curve[],
): KeyOn<Curve> {
  const { curves = defaultCurves } = readOptions(settings, CURVES_OPTION);
  checkCurves(curves);
  const key = withEnvelope(source, (envelope) => readPlain(envelope, curves), false);
  checkType(key, settings);
  return key as KeyOn<Curve>;
}

/** The `importKey` of `@x/keys`: also OpenSSH keys, certificates and JWK sets. `settings` are its options. */
export function importAnyKey<Curve extends KeyFileCurve>(
  source: KeySource,
  settings: { curves?: readonly Curve[]; kid?: string } | undefined,
  defaultCurves: readonly Curve[],
): KeyOn<Curve> {
  const { curves = defaultCurves, kid } = readOptions(settings, ANY_KEY_OPTIONS);
  checkCurves(curves);
  if (kid !== undefined) checkString(kid, 'kid');
  const key = withEnvelope(source, (envelope) => readAny(envelope, curves, kid));
  checkType(key, settings);
  return key as KeyOn<Curve>;
}
