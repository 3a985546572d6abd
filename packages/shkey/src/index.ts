/**
 * libshare's keys, SHR160 and SHR224, checksums and time stamps. None is secure: they are here for the data that
 * libshare made.
 *
 * @packageDocumentation
 */
export { decodeShr56, encodeShr56, formatShcrc, parseShcrc } from './digits.js';
export * from './shcrc.js';
export * from './shkey.js';
export * from './shr224/hash.js';
export * from './shr224/hmac.js';
export { shr224Expand, shr224Shrink } from './shr224/resize.js';
export { stampFromDate, stampFromUnix, stampToDate, stampToUnix } from './stamp.js';
