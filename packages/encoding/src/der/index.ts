/**
 * A small, strict reader and writer of ASN.1 DER (X.690), for keys and signatures.
 *
 * @packageDocumentation
 */
export { readDer, type DerReader } from './reader.js';
export { contextTag, DerTag } from './tags.js';
export * from './writer.js';
