/**
 * Files and Node's streams, for `pump`.
 *
 * @packageDocumentation
 */
// The two entries are built apart. Together, the main one's types would import this one's, and so need those of Node.
export * from '@x/filters/node';
