/**
 * XTR-DH key agreement, compatible with Crypto++.
 *
 * @packageDocumentation
 */
export type { FieldElement } from '../arithmetic/quadratic-field.js';
export type { LimitOptions } from '../limits.js';
export type { GenerationOptions, GenerationProgress } from '../primes/search.js';
export type { RandomOptions } from '../random.js';
export type { ValidationLevel } from '../validation.js';
export { XtrDomain, type XtrAgreementOptions, type XtrGenerationOptions, type XtrKeyPair } from './domain.js';
export type { XtrNumbers } from './numbers.js';
