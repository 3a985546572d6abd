export * from './algorithm.js';
export * from './compression.js';
export * from './define.js';
export type * from './interfaces.js';
export { padMessage } from './padding.js';
export * from './workspace.js';
