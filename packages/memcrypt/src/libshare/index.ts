/**
 * libshare's encrypted formats. They keep little secret: open old data with these, and store it again with `encrypt`.
 *
 * @packageDocumentation
 */
export { ShKey } from '@x/shkey';
export * from './envelope.js';
export type { CertificateFields, EnvelopeOptions } from './fields.js';
export { libshareForm, type LibshareForm } from './form.js';
export { readEnvelopeHeader, type ShortHeader, type SignedHeader } from './header.js';
export * from './shencode.js';
