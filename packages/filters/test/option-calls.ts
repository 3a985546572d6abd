import { aes, gcm } from '@x/cipher-modes';
import * as filters from '@x/filters';
import { fileSink, fileSource } from '@x/filters/node';
import { p256 } from '@x/shalg-ecdsa';
import { sha256 } from '@x/sph-sha2';

const mode = () => gcm(aes(new Uint8Array(16)), new Uint8Array(12));
const key = () => p256.generateKey();
const channel = () => filters.channelSwitch({ side: new filters.Filter() }).channel('side');
const signals = (type, make, names) => names.map((name) => [`${type}.${name}`, (options) => make()[name](options)]);

export const calls = {
  ...Object.fromEntries([
    ...signals('Filter', () => new filters.Filter(), ['messageEnd', 'messageSeriesEnd', 'flush', 'reset']),
    ...signals('Channel', channel, ['messageEnd', 'messageSeriesEnd', 'flush']),
  ]),
  pump: (options) => filters.pump('abc', [], undefined, options),
  fileSink: (options) => fileSink('never-opened', options),
  fileSource: (options) => fileSource('never-opened', options),
  hashFilter: (options) => filters.hashFilter(sha256, options),
  verifyHashFilter: (options) => filters.verifyHashFilter(sha256, options),
  signFilter: (options) => filters.signFilter(key(), options),
  verifySignatureFilter: (options) => filters.verifySignatureFilter(key().publicKey, { tagLength: 64, ...options }),
  authenticatedEncryptFilter: (options) => filters.authenticatedEncryptFilter(mode().encryptor(), options),
  authenticatedDecryptFilter: (options) => filters.authenticatedDecryptFilter(mode().decryptor(), options),
  channelSwitch: (options) => filters.channelSwitch({}, options),
};
