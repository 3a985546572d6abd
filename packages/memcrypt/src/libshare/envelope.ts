import { algorithm as schemeOf, MAX_VALUE_SIZE, type AlgorithmId } from '@x/shalg';
import { ShKey } from '@x/shkey';
import { CryptoError, type Bytes, type BytesLike, type Message } from '@x/types';
import { asBytes, asMessage, checkInteger, refuseSurplus, unlessMalformed } from '@x/types/engine';
import { containerCipher, openContainer, sealContainer } from './container.js';
import type { CertificateFields, EnvelopeOptions } from './fields.js';
import { checkForm, libshareForm } from './form.js';
import { HEADER_SIZE, readSignedHeader, type SignedHeader } from './header.js';
import { readEnvelopeOptions, readTemplate, refuseBinding } from './misuse.js';
import { hasValidOuterSignature, isSignedByHeaderKey, openSigned, sealSigned } from './signed.js';

const CHAIN_FLAG = 0x400;

/** A root certificate has this many zeros in place of a parent's key. */
const ROOT_SIZE = 21;

/** An envelope's secret: bytes, text as UTF-8, or the 32 bytes of a key. */
export type EnvelopeSecret = Message | ShKey;

/** The fields of a new certificate. A header from `readEnvelopeHeader` will do. */
export interface CertificateTemplate extends CertificateFields {
  /** The name or number of the algorithm that signs it. */
  algorithm: AlgorithmId;
}

function secretBytes(secret: EnvelopeSecret): Uint8Array {
  return secret instanceof ShKey ? secret.toBytes() : asMessage(secret, 'secret');
}

/**
 * Makes libshare's envelope: with algorithm 0 the short form, like `shencode`, and otherwise the signed form.
 * Its cipher is TEA with no nonce or salt, and its header lets anyone test guesses of the secret and of the data.
 * For new data, use `encrypt` or `encryptWithPassword` of `@x/memcrypt`.
 *
 * `sha512` writes the cipher key itself into the header, so it is `INVALID_ARGUMENT` without `allowExposedKey`.
 */
export function shencrypt(
  algorithm: AlgorithmId,
  data: Message,
  secret: EnvelopeSecret,
  options?: EnvelopeOptions,
): Bytes {
  refuseBinding(arguments, 4);
  const { stamp, expire, uid, serial, allowExposedKey, maxTextSize } = readEnvelopeOptions(options);
  const plaintext = asMessage(data, 'data');
  if (algorithm === 0) return sealContainer(containerCipher(secretBytes(secret)), plaintext);
  const scheme = schemeOf(algorithm);
  if (plaintext.length > HEADER_SIZE && libshareForm(plaintext) === 'signed') {
    throw new CryptoError('INVALID_ARGUMENT', 'data must not be a signed envelope already');
  }
  return sealSigned(scheme, plaintext, secretBytes(secret), {
    stamp,
    expire,
    uid,
    serial,
    allowExposedKey,
    maxTextSize,
  });
}

/**
 * Opens an envelope of either form. A signed one is `WRONG_KEY` with the wrong secret and `AUTHENTICATION_FAILED` if
 * altered. The short form has no check, so a wrong secret gives garbage: `libshareForm` tells the two apart.
 *
 * Over 32 KiB of text under CRYPT opens on the outer signature and the secret's public key: the plaintext's own
 * signature, whose cost grows with the square of the length, is then checked only if the secret is `$5$SALT…`.
 */
export function shdecrypt(envelope: BytesLike, secret: EnvelopeSecret): Bytes {
  refuseBinding(arguments, 2);
  const bytes = asBytes(envelope, 'envelope');
  const key = secretBytes(secret);
  if (checkForm(bytes, 'envelope') === 'signed') return openSigned(bytes, key);
  return openContainer(containerCipher(key), bytes, 'envelope');
}

function signedHeaderIfSound(bytes: Uint8Array): SignedHeader | undefined {
  return unlessMalformed(() => (libshareForm(bytes) === 'signed' ? readSignedHeader(bytes) : undefined));
}

/**
 * Checks an envelope without the secret, under the public key inside it. That finds damage, not forgery: anyone can
 * sign with another key. As in libshare, the short form, which has no signature, passes, and so does an expired one.
 */
export function verifyEnvelope(envelope: BytesLike): boolean {
  refuseSurplus(
    arguments,
    1,
    'verifyEnvelope uses the key inside the envelope; to check a secret, use shdecrypt',
    'publicKey secret key',
  );
  const bytes = asBytes(envelope, 'envelope');
  const header = signedHeaderIfSound(bytes);
  return header ? hasValidOuterSignature(header, bytes) : libshareForm(bytes) === 'short';
}

/**
 * Makes libshare's certificate: a signed envelope of `parentPublicKey`, which is empty or left out for a root.
 * It is signed with `secret`, never by the parent, so it proves no endorsement. For that, have the parent sign.
 */
export function deriveCertificate(
  template: CertificateTemplate,
  secret: EnvelopeSecret,
  parentPublicKey: BytesLike = new Uint8Array(0),
): Bytes {
  refuseSurplus(arguments, 3, 'give the other fields in the template');
  const { algorithm, flags = 0 } = readTemplate(template);
  const scheme = schemeOf(algorithm as AlgorithmId);
  const parent = checkParent(parentPublicKey);
  if (parent.length === 0) return sealSigned(scheme, new Uint8Array(ROOT_SIZE), secretBytes(secret), template);
  const chained = (checkInteger(flags, 'flags', 0, 0xffffffff) | CHAIN_FLAG) >>> 0;
  return sealSigned(scheme, parent, secretBytes(secret), { ...template, flags: chained });
}

/**
 * Tells whether a certificate, or just its header, claims `parentPublicKey` as its parent; left out, whether it is a
 * root. Anyone can claim any parent, and the names, flags and dates are not covered.
 */
export function verifyDerivedCertificate(
  certificate: BytesLike,
  parentPublicKey: BytesLike = new Uint8Array(ROOT_SIZE),
): boolean {
  refuseSurplus(arguments, 2, 'a certificate names one parent; check a chain link by link');
  const parent = checkParent(parentPublicKey);
  const header = signedHeaderIfSound(asBytes(certificate, 'certificate'));
  return header !== undefined && isSignedByHeaderKey(header, header.dataSignature, parent);
}

function checkParent(parentPublicKey: BytesLike): Uint8Array {
  const parent = asBytes(parentPublicKey, 'parentPublicKey', 'INVALID_KEY');
  if (parent.length <= MAX_VALUE_SIZE) return parent;
  throw new CryptoError(
    'INVALID_KEY',
    `parentPublicKey must be at most ${MAX_VALUE_SIZE} bytes; received ${parent.length}`,
  );
}
