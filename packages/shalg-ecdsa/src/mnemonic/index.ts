/**
 * Recovery phrases (BIP 39), which stand for the seed of a BIP 32 wallet.
 *
 * @example
 * const master = HdKey.fromSeed(await mnemonicToSeed(phrase));
 *
 * @packageDocumentation
 */
export { entropyToMnemonic, generateMnemonic, mnemonicToEntropy, mnemonicToSeed } from './mnemonic.js';
export type { GenerateMnemonicOptions, MnemonicOptions } from './mnemonic.js';
