/**
 * First-in first-out queues of bytes and of messages.
 *
 * @packageDocumentation
 */
export * from './byte-queue.js';
export * from './byte-reader.js';
export * from './message-queue.js';
export * from './queue.js';
export type { SignalOptions, Sink } from './sink.js';
export type * from './walker.js';
