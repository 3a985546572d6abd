/**
 * HMAC under one key for many short messages, as a key derivation or a nonce generator needs it. It checks no argument.
 *
 * @packageDocumentation
 */
export { createPrf, type Prf } from '../prf.js';
