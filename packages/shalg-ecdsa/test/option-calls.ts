import { p256 } from '@x/shalg-ecdsa';
import { exportKey, importKey } from '@x/shalg-ecdsa/keys';

export const calls = {
  importKey: (options) => importKey(exportKey(p256.generateKey(), 'pem'), options),
  exportKey: ['pem', 'der', 'jwk'].map((format) => (options) => exportKey(p256.generateKey(), format, options)),
};
