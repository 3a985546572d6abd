export * from './limbs.js';
export * from './modulus.js';
export * from './multiply.js';
