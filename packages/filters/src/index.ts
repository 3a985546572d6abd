/**
 * Pipelines of filters and transforms, over bytes in memory and over Node and Web streams.
 *
 * @packageDocumentation
 */
export { Filter, transformFilter, type Stage } from './filter.js';
export { run } from './pipeline.js';
export * from './ready/authenticated.js';
export * from './ready/meter.js';
export * from './ready/routing.js';
export type { TagPosition } from './ready/tag-splitter.js';
export {
  hashFilter,
  signFilter,
  type HashFilterOptions,
  type SignFilterOptions,
  type TagOptions,
} from './ready/tags.js';
export * from './ready/verifiers.js';
export type { Channel, FilterSink, FlushOptions } from './sink.js';
export type { NodeStream, NodeWritable } from './streams/node-streams.js';
export * from './streams/pump.js';
export type { AsyncSink, PumpSink } from './streams/sinks.js';
export type { ChunkLender, PumpSource } from './streams/sources.js';
export * from './streams/transform-stream.js';
