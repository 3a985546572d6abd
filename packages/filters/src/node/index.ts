/**
 * Files and Node streams at the ends, or in the middle, of a pipeline.
 *
 * @packageDocumentation
 */
export * from './file-sink.js';
export * from './file-source.js';
export type { FileLocation } from './locations.js';
export * from './node-transform.js';
