/**
 * Reads what crypto-js and `openssl enc` wrote under a password. Neither format can tell altered data, or every wrong
 * password, and their usual key derivation is weak: decrypt once, and store the data anew with `encryptWithPassword`.
 *
 * @packageDocumentation
 */
export * from './openssl.js';
