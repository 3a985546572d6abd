/**
 * Parts for those who implement a file format.
 *
 * @packageDocumentation
 */
export { bcryptPbkdf, type BcryptPbkdfOptions } from '../bcrypt/pbkdf.js';
