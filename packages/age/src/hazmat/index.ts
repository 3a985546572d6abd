/**
 * The header of a file and the keys of its chunks, for a program that asks for secrets only when it needs them, or that
 * works on several threads, as `xcrypto` does. Sealing one chunk number twice under those keys gives away plaintext.
 *
 * @packageDocumentation
 */
export * from './header-keys.js';
