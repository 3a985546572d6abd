import * as sha3 from '@x/sha3';

/** Finds the function that a vector file is named after. */
export const functionOf = (file) => sha3[/(SHA3_|SHAKE|Keccak)\d+/.exec(file)[0].toLowerCase()];
