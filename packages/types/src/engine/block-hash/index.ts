export * from './algorithm.js';
export * from './compression.js';
export * from './define.js';
export type * from './interfaces.js';
export type { NativeHash, NodeHash } from './native.js';
export { padMessage } from './padding.js';
export * from './workspace.js';
