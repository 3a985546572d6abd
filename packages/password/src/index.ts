/**
 * Storing and checking passwords, and deriving keys from them: Argon2, scrypt and bcrypt.
 *
 * @packageDocumentation
 */
export { argon2d, argon2i, argon2id, type Argon2Options } from './argon2/argon2.js';
export type { Argon2Cost, Argon2Limits } from './argon2/cost.js';
export { bcrypt, type BcryptLimits, type BcryptOptions } from './bcrypt/bcrypt.js';
export { scrypt, type ScryptOptions } from './scrypt/scrypt.js';
export { hashPassword, needsRehash, type HashPasswordOptions } from './stored/hash.js';
export { verifyPassword, type VerifyPasswordOptions } from './stored/verify.js';
