/**
 * ML-KEM, and X-Wing, its hybrid with X25519.
 *
 * @packageDocumentation
 */
export type { Encapsulation, Kem, KemPrivateKey, KemPublicKey, RandomOptions } from './interfaces.js';
export { mlKem1024, mlKem512, mlKem768 } from './ml-kem.js';
export { xWing } from './x-wing.js';
