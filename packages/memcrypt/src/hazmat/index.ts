/**
 * The keys of a message's chunks, for a program that seals or opens them itself, as `xcrypto` does on several threads.
 * Sealing one chunk number twice under them gives away plaintext.
 *
 * @packageDocumentation
 */
export { headerReader, prepareMessage } from '../streams.js';
