import { algorithm, ALGORITHM_NUMBERS, type AlgorithmName, type Scheme, type SchemeOptions } from '@x/shalg';
import { CryptoError, equal, wipe, type Bytes } from '@x/types';
import { allocate, checkBoolean } from '@x/types/engine';
import { BLOCK_SIZE } from './container.js';
import { chooseFields, type CertificateFields } from './fields.js';
import { AT, HEADER_SIZE, readSignedHeader, writeHeader, writeSlot, type SignedHeader } from './header.js';
import { applyRotatingCipher } from './rotating-cipher.js';

/** `$5$` and 63 characters of salt. libshare cuts a longer salt there, where we refuse to make a key of it. */
const MAX_SETTING_SIZE = 66;

function paddedSize(size: number): number {
  return Math.ceil(size / BLOCK_SIZE) * BLOCK_SIZE;
}

/** What the outer signature covers. */
function signedPart(envelope: Uint8Array): Uint8Array {
  return envelope.subarray(AT.dataSignature);
}

/** The keys of such a secret are its salt, and say nothing of the rest of it. */
function namesItsSalt(scheme: Scheme, secret: Uint8Array): boolean {
  return scheme.name === 'crypt256' && /^\$5\$[^$\0]./s.test(String.fromCharCode(...secret.subarray(0, 5)));
}

export function sealSigned(
  scheme: Scheme,
  plaintext: Uint8Array,
  secret: Uint8Array,
  fields: CertificateFields,
): Bytes {
  const { allowExposedKey = false, maxTextSize } = fields;
  if (!checkBoolean(allowExposedKey, 'allowExposedKey') && scheme.name === 'sha512') {
    throw new CryptoError(
      'INVALID_ARGUMENT',
      'algorithm sha512 writes the cipher key into the envelope; choose another, or pass { allowExposedKey: true }',
    );
  }
  const chosen = chooseFields(fields);
  const privateKey = scheme.privateKey(secret);
  try {
    const publicKey = scheme.publicKey(privateKey);
    const envelope = allocate(HEADER_SIZE + paddedSize(plaintext.length));
    writeHeader(envelope, { ...chosen, algorithm: scheme.number, size: plaintext.length, publicKey });
    writeSlot(envelope, 'dataSignature', scheme.sign(privateKey, plaintext, { maxTextSize }));
    envelope.set(plaintext, HEADER_SIZE);
    applyRotatingCipher('encryptInPlace', secret, envelope.subarray(HEADER_SIZE));
    const signature = scheme.sign(privateKey, signedPart(envelope));
    // Some salts do not survive the trip through the public key, and nothing could open the envelope.
    if (namesItsSalt(scheme, secret) && !scheme.verify(publicKey, signature, signedPart(envelope))) {
      throw new CryptoError(
        'INVALID_KEY',
        "secret starts with $5$ and a salt that is not crypt's base64 of whole bytes",
      );
    }
    writeSlot(envelope, 'signature', signature);
    return envelope;
  } finally {
    wipe(privateKey);
  }
}

/** Verifies under a header's own algorithm and key. Both are its sender's choice, so a bad one is a bad signature. */
export function isSignedByHeaderKey(
  header: SignedHeader,
  signature: Uint8Array,
  data: Uint8Array,
  options?: SchemeOptions,
): boolean {
  if (!(Object.values(ALGORITHM_NUMBERS) as number[]).includes(header.algorithm)) return false;
  try {
    return algorithm(header.algorithm).verify(header.publicKey, signature, data, options);
  } catch (error) {
    if (error instanceof CryptoError && error.code === 'INVALID_KEY') return false;
    throw error;
  }
}

export function hasValidOuterSignature(header: SignedHeader, envelope: Uint8Array): boolean {
  return isSignedByHeaderKey(header, header.signature, signedPart(envelope));
}

/**
 * CRYPT's signature of long text can take hours to check. libshare never checks it, and such an envelope must still
 * open, so past the scheme's limit it is passed over unless nothing else would tell a wrong secret.
 */
function acceptsPlaintext(header: SignedHeader, plaintext: Uint8Array, isCheckedAtAnyCost: boolean): boolean {
  const maxTextSize = isCheckedAtAnyCost ? plaintext.length : undefined;
  try {
    return isSignedByHeaderKey(header, header.dataSignature, plaintext, { maxTextSize });
  } catch (error) {
    if (error instanceof CryptoError && error.code === 'LIMIT_EXCEEDED' && !isCheckedAtAnyCost) return true;
    throw error;
  }
}

function isKeyOfSecret(scheme: Scheme, publicKey: Uint8Array, secret: Uint8Array): boolean {
  let privateKey: Bytes | undefined;
  try {
    privateKey = scheme.privateKey(namesItsSalt(scheme, secret) ? secret.subarray(0, MAX_SETTING_SIZE) : secret);
    return equal(publicKey, scheme.publicKey(privateKey));
  } catch (error) {
    // A secret that gives no key is not the one that made this envelope.
    if (error instanceof CryptoError && error.code === 'INVALID_KEY') return false;
    throw error;
  } finally {
    if (privateKey) wipe(privateKey);
  }
}

/**
 * Under the others, two secrets can share a public key and still give different cipher keys: SHR224 drops a tail,
 * a `$5$` salt is only part of its secret, and the HMAC in ECDSA's key derivation ignores zeros at the end.
 */
function keyIdentifiesSecret(name: AlgorithmName): boolean {
  return name.startsWith('sha') || name === 'shr160' || name === 'crypt512';
}

export function openSigned(envelope: Uint8Array, secret: Uint8Array): Bytes {
  const header = readSignedHeader(envelope);
  const scheme = algorithm(header.algorithm);
  const ciphertext = envelope.subarray(HEADER_SIZE);
  if (ciphertext.length !== paddedSize(header.size)) {
    throw new CryptoError(
      'INVALID_FORMAT',
      `envelope must have the ${paddedSize(header.size)} bytes of ciphertext that its header gives; it has ${ciphertext.length}`,
    );
  }
  if (!hasValidOuterSignature(header, envelope)) {
    throw new CryptoError('AUTHENTICATION_FAILED', 'envelope has been altered: its signature does not verify');
  }
  if (!isKeyOfSecret(scheme, header.publicKey, secret)) {
    throw new CryptoError('WRONG_KEY', 'secret is not the one that made this envelope');
  }

  const padded = allocate(ciphertext.length);
  padded.set(ciphertext);
  applyRotatingCipher('decryptInPlace', secret, padded);
  const plaintext = padded.subarray(0, header.size);
  // SHR224 and SHCR224 do not sign the last bytes of a plaintext. The zeros in the same block vouch for them.
  const isPaddingZero = padded.subarray(header.size).every((byte) => byte === 0);
  if (isPaddingZero && acceptsPlaintext(header, plaintext, namesItsSalt(scheme, secret))) {
    return plaintext.length === padded.length ? padded : plaintext.slice();
  }
  wipe(padded);
  throw keyIdentifiesSecret(scheme.name)
    ? new CryptoError(
        'AUTHENTICATION_FAILED',
        'envelope has been altered and signed again: its plaintext does not verify',
      )
    : new CryptoError('WRONG_KEY', 'secret is not the one that made this envelope, or it was altered and signed again');
}
