import { ed25519 } from '@x/curve25519';
import { exportKey, importKey, unlockKey } from '@x/keys';

const pem = () => exportKey(ed25519.generateKey(), 'pem');

export const calls = {
  importKey: (options) => importKey(pem(), options),
  exportKey: ['pem', 'jwk', 'ssh'].map((format) => (options) => exportKey(ed25519.generateKey(), format, options)),
  unlockKey: (options) => unlockKey(pem(), 'sesame', options),
};
