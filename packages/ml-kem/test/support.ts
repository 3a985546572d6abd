import { toHex } from '@x-tools/testkit';

/** ML-KEM has no `native` engine. Under that setting it runs on `js`. */
export const PORTABLE = ['wasm', 'js'];

export const inHex = ({ ciphertext, sharedSecret }) => [toHex(ciphertext), toHex(sharedSecret)];
