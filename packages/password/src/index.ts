/**
 * Storing and checking passwords, and deriving keys from them: Argon2, scrypt and bcrypt.
 *
 * @packageDocumentation
 */
export { scrypt, type ScryptOptions } from './scrypt/scrypt.js';
