// SSH signatures (OpenSSH's PROTOCOL.sshsig). They sign a digest, so a file of any size is read once.
import { ed25519 } from '@x/curve25519';
import { derSequence, DerTag, derUnsignedBytes, readDer } from '@x/encoding/der';
import { printable, readSshBlob, sshArmor, sshFields, sshPublicBlob, SshReader } from '@x/encoding/keys';
import { p256, p384, p521 } from '@x/shalg-ecdsa';
import { sha256, sha512 } from '@x/sph-sha2';
import { concat, CryptoError, equal, type Bytes, type Hash } from '@x/types';
import { utf8 } from '@x/types/engine';
import { ED25519_SIGNATURE_SIZE, isEd25519, type SigningKey, type VerifyingKey } from './schemes.js';

export const SSH_LABEL = 'SSH SIGNATURE';
export const SSH_CURVES = [ed25519, p256, p384, p521];
export const SSH_HASHES: ReadonlyMap<Hash, string> = new Map([
  [sha512, 'sha512'],
  [sha256, 'sha256'],
]);

const MAGIC = utf8('SSHSIG');
const VERSION = 1;
const RESERVED = '';
const SUBJECT = 'the SSH signature';

/** What is signed beside the file's digest. */
export interface SshContext {
  /** Keeps a signature that was made for one purpose from serving another. */
  namespace: string;
  hash: Hash;
}

export interface SshSignature extends SshContext {
  form: 'ssh';
  /** The key that the signature names. Anyone can write any key here. */
  signer: VerifyingKey;
  /** 64 bytes on Ed25519, and otherwise DER. */
  value: Uint8Array;
}

function contextFields({ namespace, hash }: SshContext): string[] {
  return [namespace, RESERVED, SSH_HASHES.get(hash) as string];
}

function signedData(context: SshContext, digest: Uint8Array): Bytes {
  return concat(MAGIC, sshFields(...contextFields(context), digest));
}

/** A key's wire form opens with its type, which its signatures have too. */
function typeOf(key: SigningKey | VerifyingKey): string {
  return new SshReader(sshPublicBlob(key), SUBJECT).text();
}

/** RFC 5656, section 3.1.2: r and s are each an `mpint`, which has the bytes of a DER INTEGER. */
function derToMpints(signature: Uint8Array): Bytes {
  return readDer(signature, (der) =>
    der.sequence((fields) => sshFields(fields.element(DerTag.INTEGER), fields.element(DerTag.INTEGER))),
  );
}

function mpintsToDer(signature: Uint8Array): Bytes {
  const fields = new SshReader(signature, SUBJECT);
  const numbers = [fields.string(), fields.string()];
  fields.end();
  fields.require(!numbers.some((number) => number[0] >= 0x80), 'one of its numbers is negative');
  return derSequence(...numbers.map((number) => derUnsignedBytes(number)));
}

/** Returns the text that `ssh-keygen -Y sign` writes. Each ECDSA curve's own hash is the one that SSH gives it. */
export function writeSshSignature(key: SigningKey, context: SshContext, digest: Uint8Array): string {
  const data = signedData(context, digest);
  const value = isEd25519(key) ? key.sign(data) : derToMpints(key.sign(data, { format: 'der' }));
  const fields = sshFields(VERSION, sshPublicBlob(key), ...contextFields(context), sshFields(typeOf(key), value));
  return sshArmor(SSH_LABEL, concat(MAGIC, fields));
}

export function isSshSignature(bytes: Uint8Array): boolean {
  return equal(bytes.subarray(0, MAGIC.length), MAGIC);
}

function readValue(bytes: Uint8Array, signer: VerifyingKey): Uint8Array {
  const fields = new SshReader(bytes, SUBJECT);
  fields.require(fields.text() === typeOf(signer), 'it is of another type than its key');
  const value = fields.string();
  fields.end();
  if (!isEd25519(signer)) return mpintsToDer(value);
  fields.require(value.length === ED25519_SIGNATURE_SIZE, `it must hold ${ED25519_SIGNATURE_SIZE} bytes`);
  return value;
}

/** Takes the bytes under the armor apart, or throws a `CryptoError`. */
export function readSshSignature(bytes: Uint8Array): SshSignature {
  const fields = new SshReader(bytes, SUBJECT);
  fields.require(isSshSignature(fields.bytes(MAGIC.length)), 'it does not start with "SSHSIG"');
  const version = fields.uint32();
  if (version !== VERSION) throw new CryptoError('UNSUPPORTED', `its version must be ${VERSION}; received ${version}`);
  const signer = readSshBlob(fields.string(), SSH_CURVES) as VerifyingKey;
  const namespace = fields.text();
  fields.require(namespace !== '', 'it has no namespace');
  fields.string(); // The reserved field, which the format says to ignore.
  const hashName = fields.text();
  const hash = [...SSH_HASHES].find(([, name]) => name === hashName)?.[0];
  if (!hash) throw new CryptoError('UNSUPPORTED', `its hash must be sha512 or sha256; received ${printable(hashName)}`);
  const value = readValue(fields.string(), signer);
  fields.end();
  return { form: 'ssh', signer, namespace, hash, value };
}

export function verifySshSignature(key: VerifyingKey, signature: SshSignature, digest: Uint8Array): boolean {
  const data = signedData(signature, digest);
  return isEd25519(key) ? key.verify(signature.value, data) : key.verify(signature.value, data, { format: 'der' });
}
