/**
 * Encrypting to a person, in the age format: to X25519, post-quantum or SSH keys, or with a passphrase.
 *
 * @packageDocumentation
 */
export * from './age.js';
export { generateIdentity, toRecipient, type IdentityOptions, type KeyText } from './keys.js';
export type { DecryptOptions, EncryptOptions, IdentitiesOptions, RecipientOptions } from './options.js';
