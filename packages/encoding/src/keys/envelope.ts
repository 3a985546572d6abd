// Finds which form a key comes in, and takes off the text around it.
import { CryptoError, type Bytes, type BytesLike } from '@x/types';
import { asBytes, describeType, isBytesLike, unlessMalformed } from '@x/types/engine';
import { DerTag, readDer, type DerReader } from '../der/index.js';
import { readHeader } from '../der/structure.js';
import { parsePem, type PemBlock } from '../pem/parse.js';
import { hex } from '../standard-codecs.js';
import { decodeText } from '../text-file.js';
import { consume } from './curves.js';
import { decodeEitherBase64, type JsonObject } from './jwk.js';
import { checkSize, unusableText } from './refusals.js';
import { isOpenSshFile } from './ssh-private.js';
import { findSshBlob, isSshBlob } from './ssh-public.js';

/** A key as text, as the bytes of its file, or as a parsed JWK or set of them. */
export type KeySource = string | BytesLike | object;

/** `der` is SPKI, PKCS #8 or SEC 1. */
type BinaryForm = 'der' | 'certificate' | 'encrypted-pkcs8' | 'openssh' | 'ssh-public';

export type Envelope = (
  | { form: BinaryForm; bytes: Bytes }
  | { form: 'encrypted-pem'; bytes: Bytes; dekInfo: string }
  | { form: 'jwk'; jwk: JsonObject }
) & {
  /** It is the first of several PEM blocks of its kind. */
  hasRivals?: boolean;
};

const PRIVATE_LABEL = /^((EC|ENCRYPTED|OPENSSH) )?PRIVATE KEY$/;
const CERTIFICATE_LABEL = /^((X509|TRUSTED|NEW) )?CERTIFICATE( REQUEST)?$/;
const PLAIN_BLOCK = /-----BEGIN ((EC )?PRIVATE|PUBLIC) KEY-----/;
const OTHER_BLOCK = /-----BEGIN ((ENCRYPTED|OPENSSH) PRIVATE KEY|(\w{1,7} )?CERTIFICATE( REQUEST)?)-----/;

/** All three start with a SEQUENCE. An algorithm opens with its identifier, and then comes a key or its ciphertext. */
function formOfFields(fields: DerReader): BinaryForm {
  if (fields.nextTag !== DerTag.SEQUENCE) return 'der';
  if (fields.element(DerTag.SEQUENCE)[0] !== DerTag.OBJECT_IDENTIFIER) return 'certificate';
  const next: number | undefined = fields.nextTag;
  return next === DerTag.OCTET_STRING ? 'encrypted-pkcs8' : 'der';
}

function formOfDer(bytes: Uint8Array): BinaryForm {
  return readDer(bytes, (der) =>
    der.sequence((fields) => {
      const form = formOfFields(fields);
      fields.skipRest();
      return form;
    }),
  );
}

function fromBinary(bytes: Uint8Array): Envelope | undefined {
  const sshForm = isOpenSshFile(bytes) ? 'openssh' : isSshBlob(bytes) ? 'ssh-public' : undefined;
  const form = sshForm ?? unlessMalformed(() => formOfDer(bytes));
  return form && { form, bytes: new Uint8Array(bytes) };
}

function fromBlock({ label, headers, bytes }: PemBlock): Envelope {
  if (headers['Proc-Type']?.includes('ENCRYPTED')) {
    return { form: 'encrypted-pem', bytes: bytes.slice(), dekInfo: headers['DEK-Info'] ?? '' };
  }
  if (label.startsWith('OPENSSH')) return { form: 'openssh', bytes: bytes.slice() };
  if (label.startsWith('ENCRYPTED')) return { form: 'encrypted-pkcs8', bytes: bytes.slice() };
  if (!CERTIFICATE_LABEL.test(label)) return { form: formOfDer(bytes), bytes: bytes.slice() };
  // OpenSSL puts its trust settings after a TRUSTED CERTIFICATE.
  return { form: 'certificate', bytes: bytes.slice(0, readHeader(bytes, 0, bytes.length).end) };
}

/** A private key that cannot be read is an error: the public key or certificate beside it must not stand in for it. */
function chooseBlock(blocks: PemBlock[]): PemBlock | undefined {
  const first = (pattern: RegExp): PemBlock | undefined => blocks.find(({ label }) => pattern.test(label));
  if (first(/PRIVATE KEY$/)) return first(/^(EC )?PRIVATE KEY$/) ?? first(PRIVATE_LABEL);
  return first(/^PUBLIC KEY$/) ?? first(CERTIFICATE_LABEL);
}

function fromPem(text: string): Envelope {
  const blocks = parsePem(text);
  try {
    const block = chooseBlock(blocks);
    if (block)
      return { ...fromBlock(block), hasRivals: blocks.some((other) => other !== block && other.label === block.label) };
    throw unusableText(text);
  } finally {
    for (const { bytes } of blocks) bytes.fill(0);
  }
}

function parseJson(text: string): JsonObject {
  try {
    return JSON.parse(text) as JsonObject;
  } catch (error) {
    if ((error as Error).name !== 'SyntaxError') throw error;
  }
  // The parser's error is no cause, because it quotes the text, which may hold the private key.
  throw new CryptoError('INVALID_FORMAT', 'a JWK must be valid JSON');
}

function fromPlainText(text: string, prefersJwk: boolean): Envelope | undefined {
  const trimmed = text.trim();
  const isJson = trimmed.startsWith('{');
  // JSON may hold a PEM key, as a service's credentials do, and a JWK may carry its certificate or its own PEM.
  const isJwk = isJson && trimmed.includes('"kty"');
  if (isJwk && prefersJwk) return { form: 'jwk', jwk: parseJson(trimmed) };
  if (PLAIN_BLOCK.test(text) || (!isJwk && OTHER_BLOCK.test(text))) return fromPem(text);
  if (isJson) return { form: 'jwk', jwk: parseJson(trimmed) };
  const blob = findSshBlob(trimmed);
  return blob && { form: 'ssh-public', bytes: blob };
}

/** Reads any form once more wrapped in base64 or hex, as DNS records, web consoles and secret stores hand keys out. */
function fromWrapped(text: string, prefersJwk: boolean): Envelope | undefined {
  const digits = text.trim().replace(/\\[rn]/g, '');
  const wrapped = unlessMalformed(() => hex.decode(digits)) ?? decodeEitherBase64(digits);
  return (
    wrapped &&
    consume(wrapped, (bytes) => {
      // The bytes of a bare key, which are no text, must not be taken for damaged JSON.
      return fromBinary(bytes) ?? unlessMalformed(() => fromPlainText(decodeText(bytes), prefersJwk));
    })
  );
}

function fromText(text: string, prefersJwk: boolean): Envelope {
  const envelope = fromPlainText(text, prefersJwk) ?? fromWrapped(text, prefersJwk);
  if (envelope) return envelope;
  throw unusableText(text);
}

function fromFile(bytes: Uint8Array, prefersJwk: boolean): Envelope {
  const binary = fromBinary(bytes);
  if (binary) return binary;
  const text = decodeText(bytes, { replaceInvalid: true });
  // A SEQUENCE's tag is also the digit 0, with which hex, or a note before a PEM block, may start.
  const isDamagedDer = bytes[0] === DerTag.SEQUENCE && !text.includes('-----BEGIN ') && /[^\s -~]/.test(text);
  return isDamagedDer ? { form: 'der', bytes: new Uint8Array(bytes) } : fromText(text, prefersJwk);
}

function findEnvelope(source: KeySource, prefersJwk: boolean): Envelope {
  if (typeof source === 'string') {
    checkSize(source);
    return fromText(source, prefersJwk);
  }
  if (isBytesLike(source)) {
    const bytes = asBytes(source, 'source');
    checkSize(bytes);
    return fromFile(bytes, prefersJwk);
  }
  if (describeType(source) === describeType({})) return { form: 'jwk', jwk: source as JsonObject };
  throw new CryptoError('INVALID_ARGUMENT', `source must be text, bytes or a JWK; received ${describeType(source)}`);
}

/**
 * Hands the envelope of `source` to `read`, and then wipes its bytes. Of JSON that holds both a JWK and a PEM key, a
 * reader that takes no JWK set does not prefer the JWK.
 */
export function withEnvelope<T>(source: KeySource, read: (envelope: Envelope) => T, prefersJwk = true): T {
  const envelope = findEnvelope(source, prefersJwk);
  return envelope.form === 'jwk' ? read(envelope) : consume(envelope.bytes, () => read(envelope));
}
