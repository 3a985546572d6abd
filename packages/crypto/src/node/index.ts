/**
 * Files and Node's streams, for `pump`.
 *
 * @packageDocumentation
 */
export * from '@x/filters/node';
