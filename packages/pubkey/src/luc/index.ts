/**
 * LUC encryption and signatures, compatible with Crypto++.
 *
 * @packageDocumentation
 */
export type { LimitOptions } from '../limits.js';
export type { GenerationOptions, GenerationProgress } from '../primes/search.js';
export type { RandomOptions } from '../random.js';
export type { ValidationLevel } from '../validation.js';
export type { LucPrivateNumbers, LucPublicNumbers } from './numbers.js';
export type { LucDecryptionOptions, LucEncryptionOptions, LucHashOptions } from './options.js';
export { LucPrivateKey, type LucGenerationOptions } from './private-key.js';
export { LucPublicKey } from './public-key.js';
