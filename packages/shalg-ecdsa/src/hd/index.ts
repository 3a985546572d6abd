/**
 * Hierarchical deterministic keys on secp256k1 (BIP 32).
 *
 * @packageDocumentation
 */
export { HdKey, type HdOptions } from './hd-key.js';
export { HARDENED } from './path.js';
export { MAINNET, TESTNET, type HdVersions } from './versions.js';
