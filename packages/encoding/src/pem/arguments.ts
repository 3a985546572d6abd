import { refuseSurplus, type OptionRules } from '@x/types/engine';
import { refuseOptions } from '../options.js';

const NO_PASSPHRASE = 'PEM is only an encoding, and takes no passphrase';
const NO_OPTIONS: OptionRules = {
  lacks: {
    'passphrase password cipher': `${NO_PASSPHRASE}: encrypt the bytes first`,
    headers: 'no headers are written',
    'lineLength maxline': 'the lines of PEM have 64 columns; base64.encode takes a lineLength',
  },
};

/** Checks the arguments of a call that writes PEM and takes `count` of them. */
export function checkWriterArguments(given: ArrayLike<unknown>, count: number): void {
  refuseSurplus(given, count, `a block holds one piece of data. ${NO_PASSPHRASE}`);
  refuseOptions(given, count, NO_OPTIONS, {
    lineLength: 64,
    headers: (headers: object) => Object.keys(headers).length === 0,
  });
}

/** Checks the arguments of a call that reads PEM and takes `count` of them. */
export function checkReaderArguments(given: ArrayLike<unknown>, count: number): void {
  refuseSurplus(given, count, `decodePem takes a label and a text, and parsePem a text. ${NO_PASSPHRASE}`);
}
