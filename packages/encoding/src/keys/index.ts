/**
 * The envelopes of key files: PEM, DER, JWK, OpenSSH and certificates. It holds no curve, and is handed those that it
 * may use. It is the shared part of `@x/keys`, `@x/shalg-ecdsa/keys` and `@x/age`; programs use one of those.
 *
 * @packageDocumentation
 */
export type { KeySource } from './envelope.js';
export { exportAnyKey, exportPlainKey } from './export.js';
export { CURVES_OPTION, importAnyKey, importPlainKey } from './import.js';
export type * from './interfaces.js';
export { checkProtectedKey, findProtectedKey, readUnlockedKey, type ProtectedKey } from './protected.js';
export { printable } from './refusals.js';
export { readSshKey, type SshProtection } from './ssh-private.js';
export { readSshBlob, sshKeyType, sshPublicBlob } from './ssh-public.js';
export { sshArmor, sshFields, SshReader } from './ssh-wire.js';
