// By path, because generating comes before any package is built.
export { bitLength, mod, modPow } from '../../../../packages/types/src/engine/integers.js';
